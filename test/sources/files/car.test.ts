import { createHash } from 'node:crypto';
import { encode, toBytes, toCidLink } from '@atcute/cbor';
import { describe, expect, it } from 'vitest';
import { recordsIn } from './read.ts';
import { atUri, TIME } from './samples.ts';

const DID = 'did:plc:ada';
const [FIRST, SECOND] = ['3kaaaaaaaaaa2', '3kbbbbbbbbbb2'];
const BOS = atUri('bo', FIRST);
/** Version 1, DAG-CBOR, SHA-256 of 32 bytes. */
const CID_START = [1, 0x71, 0x12, 32];

function sized(...parts) {
  const body = Buffer.concat(parts);
  const size = body.length < 128 ? [body.length] : [(body.length & 127) | 128, body.length >> 7];
  return Buffer.concat([Buffer.from(size), body]);
}

/** A repository whose tree is one node. The records' paths are in order. */
function repository(records) {
  const blocks = [];
  function add(value) {
    const content = encode(value);
    const bytes = Uint8Array.from([...CID_START, ...createHash('sha256').update(content).digest()]);
    blocks.push(sized(bytes, content));
    return toCidLink({ bytes });
  }
  const paths = Object.keys(records);
  const sharedStart = (at) => [...paths[at]].findIndex((letter, place) => letter !== paths[at - 1]?.[place]);
  const e = Object.entries(records).map(([path, record], at) => ({
    p: sharedStart(at),
    k: toBytes(Buffer.from(path.slice(sharedStart(at)))),
    v: add({ $type: path.split('/')[0], createdAt: TIME, ...record }),
    t: null,
  }));
  const data = add({ l: null, e });
  const root = add({ did: DID, version: 3, data, rev: FIRST, prev: null, sig: toBytes(new Uint8Array(64)) });
  return Buffer.concat([sized(encode({ version: 1, roots: [root] })), ...blocks]);
}

const CAR = repository({
  [`app.bsky.feed.like/${FIRST}`]: { subject: { uri: BOS } },
  [`app.bsky.feed.post/${FIRST}`]: { text: 'Hail is on its way' },
  [`app.bsky.feed.post/${SECOND}`]: { text: 'So it is', reply: { parent: { uri: BOS }, root: { uri: BOS } } },
  [`app.bsky.feed.repost/${FIRST}`]: { subject: { uri: BOS } },
  [`app.bsky.graph.follow/${FIRST}`]: { subject: 'did:plc:bo' },
});

describe("a Bluesky account's repository", () => {
  it('gives its posts, replies, reposts, likes and follows', async () => {
    const { records, report } = await recordsIn(CAR);
    expect(report).toMatchObject({ format: 'Bluesky repository', rows: 5, skipped: 0, warnings: [] });
    for (const record of [
      { id: atUri('ada', FIRST), authorId: DID, createdAt: TIME, text: 'Hail is on its way' },
      { id: atUri('ada', SECOND), replyTo: BOS },
      { authorId: DID, repostOf: BOS },
      { type: 'like', userId: DID, postId: BOS },
      { type: 'follow', followerId: DID, followeeId: 'did:plc:bo' },
    ])
      expect(records).toContainEqual(expect.objectContaining({ platform: 'bluesky', ...record }));
  });

  it('is refused when it is cut short', async () => {
    await expect(recordsIn(CAR.subarray(0, -40))).rejects.toThrow(/CAR/);
  });
});
