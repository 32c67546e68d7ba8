// A corpus shows settled facts. To add to it, or to export it whole, one also needs what they were settled from.
import { type Fact, type LinkFact, type PostFact, Presence } from '../model/facts.ts';
import type { FormerKeys } from '../model/former-keys.ts';
import type { UndoKind } from '../model/imports.ts';
import type { Marks } from '../model/marks.ts';
import { distinctHashtags, mergeLinks } from '../model/merge.ts';
import type { SettledPost } from '../model/settle.ts';
import { baseKeyOf, sharedIdWarnings } from '../model/shared-ids.ts';
import { labelFacts } from '../model/stored-labels.ts';
import { rowOf } from './adjacency.ts';
import type { NumberColumn } from './arrays.ts';
import type { Named } from './build-posts.ts';
import type { Corpus } from './corpus.ts';
import type { Spellings } from './hashtag-table.ts';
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
  spellings: Spellings;
  /** These two are by the builder's rows. */
  editedMs: NumberColumn;
  imports: ImportsColumn;
  /** The builder's row of each user and post, and the post that each of its rows means. */
  userRows: Int32Array;
  postRows: Int32Array;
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

  constructor(parts: Parts) {
    this.corpus = parts.corpus;
    this.marks = parts.marks;
    this.formerKeys = parts.formerKeys;
    this.pseudonymKey = parts.pseudonymKey;
    this.parts = parts;
  }

  /** Of the ids that posts of several authors share, among those that pass. */
  warnings(passes: (key: string) => boolean = () => true): string[] {
    const { settled } = this.parts;
    return sharedIdWarnings([...settled.keys()].filter((key) => this.isShared(key) && passes(key)));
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
    const { users, settled, named } = this.parts;
    const userKey = (row: number) => users.keys.at(row);
    yield* users.sightings();
    for (const posts of settled.values()) for (const { sightings } of posts) yield* sightings;
    for (const [index, post] of this.posts()) {
      if (!settled.has(baseKeyOf(post.key))) {
        const author = named && named.author[index] >= 0 ? userKey(named.author[index]) : post.author;
        const mentions = named ? Array.from(rowOf(named.mentions, index), userKey) : post.mentions;
        yield { ...post, author, mentions, labels: undefined, imports: this.importsOf(index) };
      }
      yield* labelFacts(post);
    }
    yield* this.links();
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
    const { corpus, spellings, editedMs, postRows } = this.parts;
    for (let post = 0; post < corpus.posts.count; post++) {
      if (corpus.posts.presence[post] === Presence.placeholder) continue;
      const hashtags = distinctHashtags(keysOf(spellings.byPost, post, spellings.names));
      yield [post, { ...postFact(corpus, post), hashtags, editedMs: editedMs.known(postRows[post]) }];
    }
  }

  *links(userKey = (row: number) => this.parts.users.keys.at(row)): Generator<LinkFact> {
    const { corpus, links, postOf } = this.parts;
    const postKey = (row: number) => stringAt(corpus.posts.keys, postOf[row]);
    yield* links.follow.facts(userKey, userKey);
    yield* links.like.facts(userKey, postKey);
    yield* links.answer.facts(postKey, postKey);
  }
}
