// Users who have a record of their own and no time. Each is as of their newest post in the file, before or after it.
import type { PostFact, UserFact } from '../../model/facts.ts';
import { hashOf, hashOfAscii } from '../../model/hash.ts';
import { asOf } from '../../model/merge.ts';
import { isPost, type PackedFacts, Slot } from '../../model/packed-facts.ts';
import { HashedMap } from './hashed-map.ts';
import { type Packed, Packer, Unpacker } from './threads/packing.ts';

/** Bounds the memory. */
const MAX_USERS = 200_000;
const USERS_PER_PACK = 4096;

export class UndatedUsers {
  private readonly newestPostMs = new HashedMap(MAX_USERS);
  /** As objects, they would be most of what the garbage collector has to move and mark. */
  private readonly packs: Packed[] = [];
  private readonly latest: UserFact[] = [];

  add(user: UserFact): void {
    if (this.packs.length * USERS_PER_PACK + this.latest.length === MAX_USERS) return;
    if (this.latest.push(user) < USERS_PER_PACK) return;
    const packer = new Packer();
    for (const waiting of this.latest.splice(0)) packUser(waiting, packer);
    this.packs.push(packer.packed());
  }

  /** For a post that carries no user. */
  notePost({ author, timeMs }: PostFact): void {
    if (author !== undefined && timeMs !== undefined) this.newestPostMs.raise(hashOf(author), timeMs);
  }

  notePosts({ rows: { bytes, offsets, first, kinds, timeMs }, from, to }: PackedFacts): void {
    for (let row = from; row < to; row++) {
      if (!isPost(kinds[row]) || Number.isNaN(timeMs[row])) continue;
      const start = offsets[first[row] + Slot.author];
      const end = offsets[first[row] + Slot.author + 1];
      if (start < end) this.newestPostMs.raiseLater(hashOfAscii(bytes, start, end), timeMs[row]);
    }
  }

  /** Those who have posted, with their time. All are then forgotten. */
  *dated(): Generator<UserFact> {
    for (const users of this.takeAll()) {
      for (const user of users) {
        const seenMs = this.newestPostMs.get(hashOf(user.key));
        if (seenMs !== undefined) yield asOf(user, seenMs);
      }
    }
  }

  private *takeAll(): Generator<UserFact[]> {
    for (const pack of this.packs.splice(0)) {
      const unpacker = new Unpacker(pack);
      yield Array.from({ length: USERS_PER_PACK }, () => unpackUser(unpacker));
    }
    yield this.latest.splice(0);
  }
}

/** Counts have no time, so they need not be sent again. */
function packUser(user: UserFact, into: Packer): void {
  const isPlain = !user.handles && !user.pseudonymKey;
  into.string(isPlain ? user.key : undefined);
  if (isPlain) {
    into.string(user.handle);
    into.string(user.name);
  } else into.object(user);
}

function unpackUser(from: Unpacker): UserFact {
  const key = from.string();
  if (key === undefined) return from.object();
  return {
    type: 'user',
    key,
    handle: from.string(),
    handles: undefined,
    name: from.string(),
    seenMs: undefined,
    followers: undefined,
    following: undefined,
    posts: undefined,
  };
}
