// Made-up posts in each network's own shape.
import { NOW_MS } from './mock.ts';

const CREATED_AT = new Date(NOW_MS - 60_000).toISOString();

export function post(id, text = '#rain', fields = {}) {
  return { type: 'post', id: String(id), authorId: `u${id}`, createdAt: CREATED_AT, text, ...fields };
}

export function jetstreamTimeUs(seq) {
  return (NOW_MS - 60_000) * 1000 + seq;
}

export function jetstreamEvent(wire, seq, commit = {}) {
  const record = { text: '#rain', createdAt: CREATED_AT, langs: ['en'] };
  const fields = {
    operation: 'create',
    collection: 'app.bsky.feed.post',
    rkey: `r${seq}`,
    record,
    ...commit,
  };
  const did = 'did:plc:ada';
  if (wire === 'v1')
    return JSON.stringify({ did, time_us: jetstreamTimeUs(seq), kind: 'commit', commit: fields });
  const $type = 'network.bsky.jetstream.subscribeEvents#commit';
  return JSON.stringify({ $type: 'message', payload: { $type, seq, did, time: CREATED_AT, ...fields } });
}

export function mastodonStatus(id, fields = {}) {
  const account = { id: '1', acct: 'ada@example.org' };
  return { id: String(id), created_at: CREATED_AT, content: '<p>#rain</p>', account, ...fields };
}

export function xPost(id, fields = {}) {
  return { id: String(id), text: '#rain', author_id: '1', created_at: CREATED_AT, ...fields };
}
