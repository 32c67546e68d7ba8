import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { Sentiment } from '../../model/labels.ts';
import type { LabelTask } from '../../model/records.ts';
import { parseLabels, type StoredLabel } from '../../model/stored-labels.ts';

/** What `swaygraph label` stored of a post's sentiment, or of its stance towards `target`. */
export function storedLabel(
  { posts }: Corpus,
  task: LabelTask,
  post: number,
  target?: number,
): StoredLabel | undefined {
  return parseLabels(stringAt(posts.labels, post)).find(
    (label) => label.task === task && (target === undefined || label.target === stringAt(posts.keys, target)),
  );
}

export function storedSentiment(corpus: Corpus, post: number): Sentiment | undefined {
  return storedLabel(corpus, 'sentiment', post)?.label as Sentiment | undefined;
}
