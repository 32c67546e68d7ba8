import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { quote } from '../../model/errors.ts';
import { idOf } from '../../model/keys.ts';
import type { RunContext } from '../report.ts';
import { linksOf } from './answers.ts';
import type { JudgingOptions } from './schemas.ts';
import { type Answer, StanceResolver } from './stances.ts';
import type { Entry } from './threads.ts';
import { weightsOf } from './weights.ts';

const ANSWERS_PER_REPORT = 5000;
const NAMED_POSTS = 3;

/** Some discussions as one weighted graph, with every stance settled: all that an engine needs to judge them. */
export interface Debate {
  entries: Entry[];
  /** Discussion d is the entries from `starts[d]` up to `starts[d + 1]`. */
  starts: number[];
  /** Ordered by `from`. */
  answers: Answer[];
  weights: number[];
  warnings: string[];
}

export function resolveDebate(
  corpus: Corpus,
  threads: Entry[][],
  options: JudgingOptions,
  { signal, onProgress }: RunContext = {},
): Debate {
  const entries = threads.flat();
  const starts = [0];
  for (const thread of threads) starts.push(starts[starts.length - 1] + thread.length);
  const resolver = new StanceResolver(corpus, entries, options.model);
  const answers = linksOf(corpus, entries).map((link, index, links) => {
    if (index > 0 && index % ANSWERS_PER_REPORT === 0) {
      signal?.throwIfAborted();
      onProgress?.('Reading stances', index / links.length);
    }
    return resolver.resolve(link);
  });
  const weights = weightsOf(corpus, entries, answers, options);
  return {
    entries,
    starts,
    answers,
    weights,
    warnings: [...gapWarnings(corpus, entries), ...resolver.warnings()],
  };
}

function gapWarnings({ posts }: Corpus, entries: Entry[]): string[] {
  const missing = entries.filter((entry) => entry.missing);
  const looped = entries.filter(({ post, depth }) => depth === 0 && posts.replyTo[post] >= 0);
  const named = (some: Entry[]) => {
    const ids = some.slice(0, NAMED_POSTS).map(({ post }) => quote(idOf(stringAt(posts.keys, post))));
    return ids.join(', ') + (some.length > NAMED_POSTS ? ` and ${some.length - NAMED_POSTS} more` : '');
  };
  const warnings: string[] = [];
  if (missing.length > 0) {
    warnings.push(`A placeholder stands for each post that is answered but missing: ${named(missing)}.`);
  }
  if (looped.length > 0) warnings.push(`Replies run in a loop, which is read from ${named(looped)}.`);
  return warnings;
}
