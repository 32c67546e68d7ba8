// The weight of a post, after Alsinet et al. (2017).
import type { Corpus } from '../../corpus/corpus.ts';
import { engagementOf } from '../../corpus/indexes.ts';
import type { JudgingOptions } from './schemas.ts';
import type { Answer } from './stances.ts';
import type { Entry } from './threads.ts';

const REPOST_WORTH = 20;
const LIKE_WORTH = 40;

export function weightsOf(
  corpus: Corpus,
  entries: Entry[],
  answers: Answer[],
  { rule, support }: JudgingOptions,
): number[] {
  const { likes, reposts } = engagementOf(corpus);
  const own = entries.map(({ post, author, missing }) =>
    missing
      ? 1
      : (corpus.users.followers[author] || 0) + REPOST_WORTH * reposts[post] + LIKE_WORTH * likes[post] + 1,
  );
  const sums = own.slice();
  for (const { from, to, stance } of support === 'weight' ? answers : []) {
    const { author } = entries[from];
    const isByAnother = from !== to && (author < 0 || author !== entries[to].author);
    if (stance === 'support' && isByAnother) sums[to] += own[from];
  }
  return entries.map(({ post, missing }, position) => {
    const given = corpus.posts.weight[post];
    if (!missing && !Number.isNaN(given)) return given;
    const weight = Math.log2(sums[position]);
    return rule === 'strict' ? weight : Math.floor(weight);
  });
}
