// What is deleted stays deleted: a digest of its key is kept, so that an old file cannot bring it back.
import { createHash } from 'node:crypto';
import type { AccountFact, DeleteFact, Fact, MarkFact } from './facts.ts';
import { compareKeys, handleKeyOf, impliedAuthorOf, platformOf } from './keys.ts';
import { compareTimes, either, handlesOf } from './merge.ts';
import type { DeleteTarget, MarkDetail } from './records.ts';
import { postKeysOf, userKeysOf } from './references.ts';

/** What is hidden is removed like what is deleted, but may come again once the account returns. */
export type Fate = 'deleted' | 'hidden' | undefined;

/** Graphs and exports hold these, so the hash must never change. */
export function markDigest(target: DeleteTarget, key: string): string {
  return createHash('sha256').update(`${target} ${key}`).digest('base64url').slice(0, 22);
}

/** Every key whose mark bears on a fact. */
export function markedKeysOf(fact: Fact): [DeleteTarget, string][] {
  const users = [...userKeysOf(fact)];
  const posts = postKeysOf(fact);
  const others: [DeleteTarget, string][] = [];
  if (fact.type === 'user') users.push(...handlesOf(fact).map(({ handle }) => handleKeyOf(fact.key, handle)));
  else if (fact.type === 'account') users.push(fact.key);
  else if (fact.type === 'post') posts.push(...(fact.formerKeys ?? []));
  else if (fact.type === 'label') posts.push(fact.post, ...(fact.target ? [fact.target] : []));
  else if (fact.type === 'delete') others.push([fact.target, fact.key]);
  else if ((fact.type === 'follow' || fact.type === 'like') && fact.key) others.push([fact.type, fact.key]);
  for (const key of posts) {
    const author = impliedAuthorOf(key);
    if (author) users.push(author);
    others.push(['post', key]);
  }
  for (const key of users) others.push(['user', key]);
  return others;
}

/** Tells one user from another without naming them. */
export function ownerTag(userKey: string): string {
  return createHash('sha256').update(userKey).digest('hex').slice(0, 10);
}

/** An empty detail marks the thing as a whole, and nothing narrows that again. */
export function mergeMarks(a: MarkDetail, b: MarkDetail): MarkDetail {
  if (a.length === 0 || b.length === 0) return [];
  const byOwner = new Map<string, MarkDetail[number]>();
  for (const seen of [...a, ...b]) {
    const known = byOwner.get(seen.owner) ?? seen;
    const order = compareTimes(known.lastMs, seen.lastMs);
    const [first, second] = [order < 0 ? seen : known, order > 0 ? known : seen];
    byOwner.set(seen.owner, {
      owner: seen.owner,
      firstMs: either(known.firstMs, seen.firstMs, Math.min),
      lastMs: first.lastMs,
      untilMs: either(first.untilMs, second.untilMs, Math.min),
      active: first.active && second.active,
    });
  }
  return [...byOwner.values()].sort((first, second) => compareKeys(first.owner, second.owner));
}

export class Marks {
  private readonly byKey = new Map<DeleteTarget, Map<string, MarkDetail>>();
  /** Those of an export, whose keys are unknown. */
  private readonly byDigest = new Map<string, MarkDetail>();
  private readonly changed = new Map<string, [DeleteTarget, string]>();
  /** Posts that are gone with something else, which holds the mark. */
  private readonly followingPosts = new Map<string, Fate>();

  get isEmpty(): boolean {
    return this.byKey.size + this.byDigest.size === 0;
  }

  get(target: DeleteTarget, key: string): MarkDetail | undefined {
    const exported = this.byDigest.size > 0 ? this.byDigest.get(markDigest(target, key)) : undefined;
    return either(this.byKey.get(target)?.get(key), exported, mergeMarks);
  }

  isDeleted(target: DeleteTarget, key: string): boolean {
    return this.get(target, key)?.length === 0;
  }

  add(target: DeleteTarget, key: string, detail: MarkDetail = []): void {
    const known = this.byKey.get(target)?.get(key);
    const merged = this.restore(target, key, detail);
    if (JSON.stringify(merged) !== JSON.stringify(known)) this.changed.set(`${target} ${key}`, [target, key]);
  }

  addFact(fact: DeleteFact | AccountFact | MarkFact): void {
    if (fact.type === 'delete') this.add(fact.target, fact.key);
    else if (fact.type === 'account') {
      this.add('user', fact.key, [{ owner: '', lastMs: fact.seenMs, active: fact.active }]);
    } else {
      const { digest, detail = [] } = fact;
      this.byDigest.set(digest, mergeMarks(this.byDigest.get(digest) ?? detail, detail));
    }
  }

  /** Takes in a mark that is stored already. Returns it merged with what was known. */
  restore(target: DeleteTarget, key: string, detail: MarkDetail): MarkDetail {
    const marks = this.byKey.get(target) ?? new Map<string, MarkDetail>();
    const merged = mergeMarks(marks.get(key) ?? detail, detail);
    this.byKey.set(target, marks.set(key, merged));
    return merged;
  }

  fateOfUser(key: string): Fate {
    const detail = this.get('user', key);
    if (detail?.length === 0) return 'deleted';
    return detail?.some(({ active }) => active === false) ? 'hidden' : undefined;
  }

  /** The fate of every post that has this key, whoever wrote it. */
  fateOfKey(key: string): Fate {
    if (this.isEmpty) return undefined;
    const author = impliedAuthorOf(key);
    return this.isDeleted('post', key) ? 'deleted' : author ? this.fateOfUser(author) : undefined;
  }

  /** The fate of the post that others mean by this key. It is known once `settlePosts` has seen the key. */
  fateOfPost(key: string): Fate {
    return this.fateOfKey(key) ?? this.followingPosts.get(key);
  }

  removePost(key: string, fate: Fate): void {
    this.followingPosts.set(key, fate);
  }

  /** The key that a placeholder shows. An address names its author, so a deleted post's gives way to a digest. */
  placeholderKey(key: string): string {
    if (this.isEmpty || !key.includes('/') || this.fateOfPost(key) !== 'deleted') return key;
    return `${platformOf(key)}:deleted-${markDigest('post', key)}`;
  }

  /** Those that `add` has made or altered. */
  changes(): MarkFact[] {
    return Array.from(this.changed.values(), ([target, key]) =>
      markFact(markDigest(target, key), this.byKey.get(target)?.get(key) as MarkDetail),
    );
  }

  facts(): MarkFact[] {
    const all = new Marks();
    for (const [target, marks] of this.byKey)
      for (const [key, detail] of marks) all.addFact(markFact(markDigest(target, key), detail));
    for (const [digest, detail] of this.byDigest) all.addFact(markFact(digest, detail));
    return Array.from(all.byDigest, ([digest, detail]) => markFact(digest, detail));
  }

  copy(): Marks {
    const copy = new Marks();
    for (const [target, marks] of this.byKey) copy.byKey.set(target, new Map(marks));
    for (const [digest, detail] of this.byDigest) copy.byDigest.set(digest, detail);
    return copy;
  }
}

export function markFact(digest: string, detail: MarkDetail): MarkFact {
  return { type: 'mark', digest, detail: detail.length > 0 ? detail : undefined };
}
