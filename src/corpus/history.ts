// A corpus shows settled facts. To add to it, or to export it whole, one also needs what they were settled from.
import { type Fact, type LinkFact, type PostFact, Presence } from '../model/facts.ts';
import type { FormerKeys } from '../model/former-keys.ts';
import type { UndoKind } from '../model/imports.ts';
import type { Marks } from '../model/marks.ts';
import { mergeLinks } from '../model/merge.ts';
import type { SettledPost } from '../model/settle.ts';
import { baseKeyOf, sharedIdWarnings } from '../model/shared-ids.ts';
import { labelFacts } from '../model/stored-labels.ts';
import { type Adjacency, groupBy, rowOf } from './adjacency.ts';
import type { NumberColumn } from './arrays.ts';
import type { Named } from './build-posts.ts';
import type { Corpus } from './corpus.ts';
import type { ImportsColumn } from './imports-column.ts';
import type { LinkTable } from './link-table.ts';
import { stringAt } from './strings.ts';
import { keysOf, postFact } from './to-facts.ts';
import type { UserTable } from './user-table.ts';

interface Parts {
  corpus: Corpus;
  marks: Marks;
  formerKeys: FormerKeys;
  pseudonymKey?: string;
  users: UserTable;
  links: Record<LinkFact['type'], LinkTable>;
  settled: Map<string, SettledPost[]>;
  named?: Named;
  /** These two are by the builder's rows. */
  editedMs: NumberColumn;
  imports: ImportsColumn;
  /** The builder's row of each user and post, and the user or post that each of its rows means. */
  userRows: Int32Array;
  postRows: Int32Array;
  userOf: Int32Array;
  postOf: Int32Array;
}

const histories = new WeakMap<Corpus, History>();

export function remember(history: History): Corpus {
  histories.set(history.corpus, history);
  return history.corpus;
}

/** Known only in the thread that built the corpus from files, records or facts. */
export function historyOf(corpus: Corpus): History | undefined {
  return histories.get(corpus);
}

export class History {
  readonly corpus: Corpus;
  readonly marks: Marks;
  readonly formerKeys: FormerKeys;
  readonly pseudonymKey?: string;
  private readonly parts: Parts;
  private readonly linksByOwner: Partial<Record<LinkFact['type'], Adjacency>> = {};

  constructor(parts: Parts) {
    this.corpus = parts.corpus;
    this.marks = parts.marks;
    this.formerKeys = parts.formerKeys;
    this.pseudonymKey = parts.pseudonymKey;
    this.parts = parts;
  }

  /** Of the ids that posts of several authors share, among those that pass. */
  warnings(passes: (key: string) => boolean = () => true): string[] {
    return sharedIdWarnings(this.sharedIds().filter(passes));
  }

  sharedIds(): string[] {
    return [...this.parts.settled.keys()].filter((key) => this.isShared(key));
  }

  isShared(key: string): boolean {
    return (this.parts.settled.get(key)?.length ?? 0) > 1;
  }

  /** The imports of each post, user, follow and like that shows. */
  *importsOfAll(): Generator<[UndoKind, number[] | undefined]> {
    const { corpus, users, userRows } = this.parts;
    for (const row of userRows) yield ['user', users.shown(row).imports];
    for (let post = 0; post < corpus.posts.count; post++)
      if (corpus.posts.presence[post] === Presence.full) yield ['post', this.importsOf(post)];
    const links = Array.from(this.shownLinks(), (link) => ({ ...link, key: undefined }));
    for (const { type, imports } of mergeLinks(links)) if (type !== 'answer') yield [type, imports];
  }

  importsOf(post: number): number[] | undefined {
    return this.parts.imports.get(this.parts.postRows[post]);
  }

  /** With `new CorpusBuilder(history)`, these build the same corpus again, and merge rightly with any others. */
  *sightings(): Generator<Fact> {
    const { users, settled } = this.parts;
    yield* users.sightings();
    for (const posts of settled.values()) for (const { sightings } of posts) yield* sightings;
    for (const [index, post] of this.posts()) {
      if (!settled.has(baseKeyOf(post.key))) yield this.asGiven(index, post);
      yield* labelFacts(post);
    }
    yield* this.links();
  }

  /** The part of `sightings` that describes one user of the corpus. */
  sightingsOfUser(user: number): Fact[] {
    return this.parts.users.sightingsOf(this.parts.userRows[user]);
  }

  /** The same for one post, with its labels. */
  sightingsOfPost(index: number): Fact[] {
    if (this.corpus.posts.presence[index] === Presence.placeholder) return [];
    const post = this.postAt(index);
    const settled = this.parts.settled.get(baseKeyOf(post.key))?.find((one) => one.post.key === post.key);
    return [...(settled?.sightings ?? [this.asGiven(index, post)]), ...labelFacts(post)];
  }

  /** False where its sightings may tell more: the time of an edit, several versions, or handles in place of ids. */
  showsPostWhole(index: number): boolean {
    const { settled, named, editedMs, postRows } = this.parts;
    if (named || editedMs.known(postRows[index]) !== undefined) return false;
    return settled.size === 0 || !settled.has(baseKeyOf(stringAt(this.corpus.posts.keys, index)));
  }

  /** The same for all the links of a type, which may have keys or name users by handle. */
  showsLinksWhole(type: LinkFact['type']): boolean {
    return !this.parts.users.hasJoins && this.parts.links[type].keys.count === 0;
  }

  /** The user of the corpus whom a link means by an id or a handle. */
  userMeantBy(key: string): number {
    const { users, userOf } = this.parts;
    return userOf[users.meantBy(users.keys.find(key))];
  }

  /** A follow belongs to its follower, a like to its post, and an answer to the post that gives it. */
  linksOf(type: LinkFact['type'], owner: number): LinkFact[] {
    const { users, posts } = this.corpus;
    this.linksByOwner[type] ??= groupBy(this.linkOwners(type), type === 'follow' ? users.count : posts.count);
    const edges = rowOf(this.linksByOwner[type], owner);
    return edges.length === 0 ? [] : [...this.linksOfType(type, undefined, edges)];
  }

  /** The owners, as in `linksOf`, of the links that the network gave this key. */
  ownersOfLink(type: LinkFact['type'], key: string): number[] {
    return this.parts.links[type].edgesWithKey(key).map((edge) => this.ownerOfLink(type, edge));
  }

  /** What a full export holds: the marks, then everything as it shows. */
  *exported(): Generator<Fact> {
    const { users, userRows } = this.parts;
    yield* this.marks.facts();
    for (const row of userRows) yield users.shown(row);
    for (const [, post] of this.posts()) yield post;
    yield* mergeLinks(this.shownLinks());
  }

  private shownLinks(): Generator<LinkFact> {
    const { users } = this.parts;
    return this.links((row) => users.keys.at(users.meantBy(row)));
  }

  private *posts(): Generator<[number, PostFact]> {
    const { count, presence } = this.corpus.posts;
    for (let post = 0; post < count; post++)
      if (presence[post] !== Presence.placeholder) yield [post, this.postAt(post)];
  }

  private postAt(post: number): PostFact {
    const { corpus, editedMs, postRows } = this.parts;
    const spellings = { offsets: corpus.posts.hashtags.offsets, targets: corpus.posts.spellings };
    const hashtags = keysOf(spellings, post, corpus.hashtags.spellings);
    return { ...postFact(corpus, post), hashtags, editedMs: editedMs.known(postRows[post]) };
  }

  private asGiven(index: number, post: PostFact): PostFact {
    const { users, named } = this.parts;
    const userKey = (row: number) => users.keys.at(row);
    const author = named && named.author[index] >= 0 ? userKey(named.author[index]) : post.author;
    const mentions = named ? Array.from(rowOf(named.mentions, index), userKey) : post.mentions;
    return { ...post, author, mentions, labels: undefined, imports: this.importsOf(index) };
  }

  *links(userKey?: (row: number) => string): Generator<LinkFact> {
    for (const type of ['follow', 'like', 'answer'] as const) yield* this.linksOfType(type, userKey);
  }

  private linksOfType(
    type: LinkFact['type'],
    userKey = (row: number) => this.parts.users.keys.at(row),
    edges?: Int32Array,
  ): Iterable<LinkFact> {
    const { corpus, links, postOf } = this.parts;
    const postKey = (row: number) => stringAt(corpus.posts.keys, postOf[row]);
    return links[type].facts(
      type === 'answer' ? postKey : userKey,
      type === 'follow' ? userKey : postKey,
      edges,
    );
  }

  private linkOwners(type: LinkFact['type']): Int32Array {
    const { sources } = this.parts.links[type].edges;
    return sources.view().map((source, edge) => (source < 0 ? -1 : this.ownerOfLink(type, edge)));
  }

  private ownerOfLink(type: LinkFact['type'], edge: number): number {
    const { links, users, userOf, postOf } = this.parts;
    const { sources, targets } = links[type].edges;
    if (type === 'follow') return userOf[users.meantBy(sources.get(edge))];
    return postOf[(type === 'like' ? targets : sources).get(edge)];
  }
}
