// Terms are too many to list the uses of each. They are counted first, and only the leaders' uses are gathered.
import { indexesWhere, int32Column } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { bestTerms, logLikelihoodRatio } from '../terms/best-terms.ts';
import { type Lexicon, lexiconOf } from '../terms/lexicon.ts';
import { BASELINE_WINDOWS, type Period } from './period.ts';
import { describeLeaders, type RankedTrend, type Score } from './rank.ts';
import type { TrendsSettings } from './schemas.ts';
import type { CorpusUses } from './uses.ts';

/** Words and phrases. A hashtag counts as its word. */
export function rankTerms(
  corpus: Corpus,
  uses: CorpusUses,
  settings: TrendsSettings,
  period: Period,
): RankedTrend<number, number>[] {
  const lexicon = lexiconOf(corpus);
  const isInPeriod = (timeMs: number) =>
    period.isOpen || (timeMs >= period.earliestMs && timeMs < period.endMs);
  const posts = indexesWhere(
    corpus.posts.count,
    (post) => uses.counts(post) && isInPeriod(uses.timeOf(post)),
  );
  const { sizes, scoreOf } =
    settings.by === 'count' ? byCount(lexicon, posts) : byBurst(corpus, posts, period);
  const scores = new Map<number, number>();
  const least = leastSize(lexicon, sizes, settings);
  sizes.forEach((size, term) => {
    if (size >= least && lexicon.kindOf(term) !== 'hashtag' && scoreOf(term).score > 0) {
      scores.set(term, scoreOf(term).score);
    }
  });
  const leaders = bestTerms(lexicon, scores, (term) => sizes[term], settings.limit).map((tag) => ({
    tag,
    uses: [] as number[],
    ...scoreOf(tag),
  }));

  const ranks = new Int32Array(sizes.length);
  for (const [place, { tag }] of leaders.entries()) ranks[tag] = place + 1;
  for (let at = 0; at < posts.length && leaders.length > 0; at++) {
    for (let place = lexicon.read(posts[at]) - 1; place >= 0; place--) {
      const rank = ranks[lexicon.terms[place]];
      if (rank > 0) leaders[rank - 1].uses.push(posts[at]);
    }
  }
  return describeLeaders({ ...uses, nameOf: (term) => lexicon.nameOf(term) }, leaders, settings, period);
}

interface Counted {
  /** Each term's uses, or for a burst its accounts in the window. */
  sizes: Int32Array;
  scoreOf(term: number): Score;
}

/**
 * By count, the terms below this cannot lead or replace a leader. A phrase replaces at most two words that are
 * at most a quarter larger, so three times `limit` terms are enough to find `limit` that stay.
 */
function leastSize(lexicon: Lexicon, sizes: Int32Array, { by, limit, minAccounts }: TrendsSettings): number {
  if (by === 'burst') return minAccounts;
  const sorted = sizes.filter((_, term) => lexicon.kindOf(term) !== 'hashtag').sort();
  return Math.max(1, (sorted.at(-3 * limit) ?? 0) / 2);
}

function byCount(lexicon: Lexicon, posts: Int32Array): Counted {
  const sizes = lexicon.countPosts(posts);
  return { sizes, scoreOf: (term) => ({ score: sizes[term] }) };
}

/** G² on the accounts that are active in the window, against those of each window before it, summed. */
function byBurst(corpus: Corpus, posts: Int32Array, { endMs, windowMs }: Period): Counted {
  const { author, timeMs } = corpus.posts;
  const lexicon = lexiconOf(corpus);
  const windowOf = (post: number) => Math.ceil((endMs - timeMs[post]) / windowMs) - 1;
  const turnOf = (post: number) => author[post] * (BASELINE_WINDOWS + 1) + windowOf(post);
  const inTurns = posts.filter((post) => author[post] >= 0).sort((a, b) => turnOf(a) - turnOf(b));

  const [now, before] = [0, 1].map(() => ({ active: 0, accounts: int32Column() }));
  const lastTurn = int32Column(-1);
  let turn = -1;
  inTurns.forEach((post, at) => {
    const side = windowOf(post) === 0 ? now : before;
    if (at === 0 || turnOf(post) !== turnOf(inTurns[at - 1])) {
      turn++;
      side.active++;
    }
    for (let place = lexicon.read(post) - 1; place >= 0; place--) {
      const term = lexicon.terms[place];
      if (lastTurn.get(term) !== turn) side.accounts.set(term, side.accounts.get(term) + 1);
      lastTurn.set(term, turn);
    }
  });
  return {
    sizes: now.accounts.view(),
    scoreOf: (term) => ({
      score: logLikelihoodRatio(now.accounts.get(term), now.active, before.accounts.get(term), before.active),
      expected: (now.active * before.accounts.get(term)) / before.active,
    }),
  };
}
