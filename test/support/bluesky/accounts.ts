// Accounts that write to a real PDS as any client does.

const PASSWORD = 'a long enough password';

export async function xrpc(server, method, body, token) {
  const response = await fetch(`${server}/xrpc/${method}`, {
    method: 'POST',
    headers: {
      ...(body && { 'content-type': 'application/json' }),
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method}: ${text}`);
  return text && JSON.parse(text);
}

export async function createAccount(pds, name, profile = {}) {
  const handle = `${name}.test`;
  const account = { handle, email: `${name}@example.com`, password: PASSWORD };
  const { did, accessJwt } = await xrpc(pds, 'com.atproto.server.createAccount', account);
  const call = (method, body) => xrpc(pds, `com.atproto.${method}`, body, accessJwt);
  const dated = (collection, record) => ({
    $type: collection,
    createdAt: new Date().toISOString(),
    ...record,
  });
  async function create(collection, record, rkey) {
    const body = { repo: did, collection, rkey, record: dated(collection, record) };
    const { uri, cid } = await call('repo.createRecord', body);
    return { uri, cid };
  }
  await create('app.bsky.actor.profile', { displayName: name.toUpperCase(), ...profile }, 'self');
  return {
    did,
    handle,
    call,
    post: (text, fields) => create('app.bsky.feed.post', { text, ...fields }),
    postAll(records) {
      const [$type, collection] = ['com.atproto.repo.applyWrites#create', 'app.bsky.feed.post'];
      const writes = records.map((record) => ({ $type, collection, value: dated(collection, record) }));
      return call('repo.applyWrites', { repo: did, writes });
    },
    repost: (subject, fields) => create('app.bsky.feed.repost', { subject, ...fields }),
    like: (subject) => create('app.bsky.feed.like', { subject }),
    follow: (other) => create('app.bsky.graph.follow', { subject: other.did }),
    remove({ uri }) {
      const [collection, rkey] = uri.split('/').slice(3);
      return call('repo.deleteRecord', { repo: did, collection, rkey });
    },
  };
}
