import type { Corpus } from '../../corpus/corpus.ts';
import { analysisHint, optionHint } from '../../model/wording.ts';
import { type Filter, visibleOriginals } from '../filter.ts';
import { whyNoPosts } from '../query/no-match.ts';
import type { Similarity } from './presets.ts';
import { usageOf, usedHashtags } from './usage.ts';

export function whyNoTopics(corpus: Corpus, settings: Similarity & Filter): string {
  if (visibleOriginals(corpus, settings).length === 0) return whyNoPosts(corpus, settings);
  const cause =
    usedHashtags(usageOf(corpus, settings)).length === 0
      ? 'No post has a hashtag.'
      : `No two hashtags share enough to form a topic (${optionHint('minSharedUsers', settings.minSharedUsers)}).`;
  return `${cause} To find topics in the words, try ${analysisHint('themes')}.`;
}
