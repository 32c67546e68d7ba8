// What `label` is about: posts for their sentiment, and answers for their stance.
import { linksOf } from '../analyses/discussions/answers.ts';
import { threadAround } from '../analyses/discussions/discussion.ts';
import { allDiscussions, threadReader } from '../analyses/discussions/threads.ts';
import { visibleOriginals, visiblePosts } from '../analyses/filter.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { LabelTask } from '../model/records.ts';
import type { LabelOptions } from './schemas.ts';

export interface Subject {
  post: number;
  /** The post that it answers. */
  target?: number;
  /** A given stance wins over any label. */
  isGiven?: boolean;
}

/** Filters choose the posts to label. What these answer is read whether it passes or not. */
export function subjectsOf(corpus: Corpus, task: LabelTask, options: LabelOptions): Subject[] {
  const thread = options.thread === undefined ? undefined : threadAround(corpus, options.thread, {});
  if (task === 'sentiment') {
    const members = thread && new Set(thread.map(({ post }) => post));
    const posts = visibleOriginals(corpus, options).filter((post) => members?.has(post) ?? true);
    return Array.from(posts, (post) => ({ post }));
  }
  const read = threadReader(corpus, {});
  const entries = thread ?? allDiscussions(corpus).flatMap((roots) => read(roots));
  const visible = visiblePosts(corpus, options);
  return linksOf(corpus, entries)
    .map(({ from, to, given }) => ({
      post: entries[from].post,
      target: entries[to].post,
      isGiven: given !== undefined,
    }))
    .filter(({ post }) => visible[post]);
}
