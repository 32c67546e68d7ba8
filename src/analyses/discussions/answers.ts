import { groupBy, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { prefixRange, stringAt } from '../../corpus/strings.ts';
import { Presence } from '../../model/facts.ts';
import { STANCES, type Stance } from '../../model/records.ts';
import type { AnswerRow } from './schemas.ts';
import type { Entry } from './threads.ts';

/** `from` and `to` index the entries. */
export interface Link {
  from: number;
  to: number;
  kind: AnswerRow['kind'];
  given?: Stance;
}

const givenAnswersOf = derived(({ answers, posts }) => groupBy(answers.from, posts.count));

/** Who answers whom among entries in reading order. Each pair comes once, and pairs are ordered by `from`. */
export function linksOf(corpus: Corpus, entries: Entry[]): Link[] {
  const { posts, answers } = corpus;
  const reddit = prefixRange(posts.keys, 'reddit:');
  const positions = new Map(entries.map(({ post }, position) => [post, position]));
  const ancestors = new Ancestors();
  const links: Link[] = [];
  const own = new Map<number, Link>();

  function link(from: number, to: number | undefined, kind: Link['kind'], given?: Stance): void {
    if (to === undefined) return;
    const known = own.get(to);
    if (known) known.given ??= given;
    else own.set(to, { from, to, kind, given });
  }

  entries.forEach((entry, from) => {
    const { post } = entry;
    ancestors.climbTo(entry.depth);
    // A post from a discussion document has all its connections given. Without a stance, its parent only holds it.
    const isComplete = stringAt(posts.properties, post) !== '';
    const isFilteredOut = entry.missing && posts.presence[post] !== Presence.placeholder;
    if (!isFilteredOut) {
      const stance = posts.stance[post] < 0 ? undefined : STANCES[posts.stance[post]];
      if (stance || !isComplete) link(from, positions.get(posts.replyTo[post]), 'reply', stance);
      if (!isComplete && (post < reddit.start || post >= reddit.end)) {
        for (const user of rowOf(posts.mentions, post)) link(from, ancestors.latestBy(user), 'mention');
      }
      for (const answer of rowOf(givenAnswersOf(corpus), post)) {
        link(from, positions.get(answers.to[answer]), 'link', STANCES[answers.stance[answer]]);
      }
    }
    for (const found of own.values()) links.push(found);
    own.clear();
    ancestors.descend(from, entry.author);
  });
  return links;
}

/** The path from the root to the post being read, which finds a user's latest post on it without a walk. */
class Ancestors {
  private readonly path: { author: number; earlier: number | undefined }[] = [];
  private readonly latest = new Map<number, number | undefined>();

  latestBy(user: number): number | undefined {
    return this.latest.get(user);
  }

  descend(position: number, author: number): void {
    this.path.push({ author, earlier: this.latest.get(author) });
    this.latest.set(author, position);
  }

  climbTo(depth: number): void {
    for (const { author, earlier } of this.path.splice(depth).reverse()) this.latest.set(author, earlier);
  }
}
