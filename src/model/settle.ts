// From all sightings of a post or a link to what the data shows. Memory and Neo4j both go by these functions.
import { copyPost } from './copy-post.ts';
import type { LinkFact, PostFact } from './facts.ts';
import { compareKeys, isHandleKey } from './keys.ts';
import { type Fate, type Marks, ownerTag } from './marks.ts';
import { distinct, either, endsOf, keyOfLink, mergePosts } from './merge.ts';
import type { Owners } from './owners.ts';
import { withPosts } from './references.ts';
import { hasIssuedId, looksLikeSamePost, variantKey } from './shared-ids.ts';

export interface Rules {
  marks: Marks;
  owners: Owners;
}

export interface SettledPost {
  post: PostFact;
  /** As they were given, less the mentions of those who are gone. */
  sightings: PostFact[];
}

/** The sightings of one author's post. */
interface Version {
  tag: string;
  author?: string;
  timeMs?: number;
  fate: Fate;
  sightings: PostFact[];
}

/** Settles the sightings of each key, and marks the posts that go with a deleted author or original. */
export function settlePosts(sightings: Map<string, PostFact[]>, rules: Rules): Map<string, SettledPost[]> {
  const { marks } = rules;
  const living = new Map<string, [key: string, version: Version, post: PostFact][]>();
  const removeGone = (key: string) => {
    const versions = versionsOf(key, sightings.get(key) as PostFact[], rules);
    const kept = versions.flatMap((version, rank): [string, Version, PostFact][] => {
      const shownKey = rank === 0 ? key : variantKey(key, version.tag);
      const post = version.fate ? undefined : version.sightings.reduce(mergePosts);
      const fate =
        version.fate ?? marks.fateOfKey(shownKey) ?? (post?.repostOf && marks.fateOfPost(post.repostOf));
      if (!fate) return [[shownKey, version, post as PostFact]];
      marks.removePost(shownKey, fate);
      if (fate === 'deleted' && version.sightings.length > 0)
        markVersion(key, version, versions.length, marks);
      return [];
    });
    living.set(key, kept);
  };
  let pending = [...sightings.keys()];
  while (pending.length > 0) {
    pending.forEach(removeGone);
    pending = [...living.keys()].filter((key) =>
      living.get(key)?.some(([, , { repostOf }]) => repostOf && marks.fateOfPost(repostOf)),
    );
  }
  const settled = new Map<string, SettledPost[]>();
  for (const [key, kept] of living)
    settled.set(
      key,
      kept.map((parts) => resolve(...parts, rules)),
    );
  return settled;
}

/** The earliest first. A deleted one keeps its place, so that what answered it is not taken to answer another. */
function versionsOf(key: string, sightings: PostFact[], { marks, owners }: Rules): Version[] {
  const fate = marks.fateOfKey(key);
  if (fate) return [];
  const versions: Version[] = (marks.get('post', key) ?? []).map(({ owner, firstMs }) => ({
    tag: owner,
    timeMs: firstMs,
    fate: 'deleted',
    sightings: [],
  }));
  const isAlone = versions.length + sightings.length === 1;
  const byIdFirst = (a: string, b: string) =>
    Number(isHandleKey(a)) - Number(isHandleKey(b)) || compareKeys(a, b);
  const authored = sightings
    .filter(({ author }) => author)
    .sort((a, b) => byIdFirst(a.author as string, b.author as string));
  for (const seen of authored) {
    const owner = owners.of(seen.author as string, seen.timeMs);
    // Most posts have one sighting, and need no hash.
    const tag = isAlone ? (owner.tag ?? '') : (owner.tag ?? ownerTag(owner.key as string));
    const alike = isHandleKey(seen.author as string)
      ? versions.find(({ sightings: [first], timeMs }) =>
          first ? looksLikeSamePost(first, seen) : timeMs !== undefined && timeMs === seen.timeMs,
        )
      : undefined;
    const version = alike ?? versions.find((known) => known.tag === tag);
    if (version) {
      version.sightings.push(seen);
      version.timeMs = either(version.timeMs, seen.timeMs, Math.min);
    } else
      versions.push({ tag, author: owner.key, timeMs: seen.timeMs, fate: owner.fate, sightings: [seen] });
  }
  const isHidden = (version: Version) => Number(version.fate === 'hidden');
  versions.sort(
    (a, b) =>
      isHidden(a) - isHidden(b) ||
      (a.timeMs ?? Infinity) - (b.timeMs ?? Infinity) ||
      compareKeys(a.tag, b.tag),
  );
  for (const seen of sightings) {
    if (seen.author) continue;
    versions[0] ??= { tag: '', fate: undefined, sightings: [] };
    versions[0].sightings.push(seen);
  }
  return versions;
}

/** Where the id may be another author's too, only this author's post is marked. */
function markVersion(key: string, { tag, author, timeMs }: Version, versions: number, marks: Marks): void {
  const owner = tag || (author && ownerTag(author));
  if (!owner || (versions === 1 && hasIssuedId(key))) marks.add('post', key);
  else marks.add('post', key, [{ owner, firstMs: timeMs }]);
}

function resolve(key: string, version: Version, merged: PostFact, { marks, owners }: Rules): SettledPost {
  const ownerOf = (user: string) => owners.keyOf(user, merged.timeMs);
  const mentions = distinct(merged.mentions.flatMap((user) => ownerOf(user) ?? []));
  const post = Object.assign(copyPost(merged), { key, author: version.author, mentions });
  if (marks.isEmpty) return { post, sightings: version.sightings };
  const cleaned = (fact: PostFact) => withPosts(fact, (other) => marks.placeholderKey(other));
  return {
    post: cleaned(post),
    sightings: version.sightings.map((seen) => cleaned({ ...seen, mentions: seen.mentions.filter(ownerOf) })),
  };
}

/** The users or posts that a link joins; undefined when it or either of them is gone. */
export function settleLink(link: LinkFact, { marks, owners }: Rules): [from: string, to: string] | undefined {
  const key = keyOfLink(link);
  if (key && link.type !== 'answer' && marks.isDeleted(link.type, key)) return undefined;
  const post = (postKey: string) => (marks.fateOfPost(postKey) ? undefined : postKey);
  const [start, end] = endsOf(link);
  const from = link.type === 'answer' ? post(start) : owners.keyOf(start);
  const to = link.type === 'follow' ? owners.keyOf(end) : post(end);
  return from && to ? [from, to] : undefined;
}
