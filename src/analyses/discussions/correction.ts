import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { quote, SwaygraphError } from '../../model/errors.ts';
import type { AnswerFact } from '../../model/facts.ts';
import type { Stance } from '../../model/records.ts';
import { findPost } from '../lookup.ts';
import { linksOf } from './answers.ts';
import { threadIndexOf } from './thread-index.ts';
import { threadReader } from './threads.ts';

interface Correction {
  post: string;
  target: string;
  stance: Stance;
}

/** The fact that sets a stance. Only an existing answer can be corrected, so a mistyped id cannot join two threads. */
export function checkCorrection(corpus: Corpus, { post, target, stance }: Correction): AnswerFact {
  const { keys, author } = corpus.posts;
  const [from, to] = [findPost(corpus, post), findPost(corpus, target)];
  const { roots, discussionOf } = threadIndexOf(corpus);
  const entries = threadReader(corpus, {})(rowOf(roots, discussionOf[from]));
  if (
    !linksOf(corpus, entries).some((link) => entries[link.from].post === from && entries[link.to].post === to)
  ) {
    throw new SwaygraphError('not-found', `The post ${quote(post)} does not answer ${quote(target)}.`);
  }
  if (stance === 'attack' && author[from] >= 0 && author[from] === author[to]) {
    throw new SwaygraphError('usage', "stance: an answer to one's own post is never an attack");
  }
  return { type: 'answer', from: stringAt(keys, from), to: stringAt(keys, to), stance };
}
