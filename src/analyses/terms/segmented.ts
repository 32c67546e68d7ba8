import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { unspacedRun, wordRunsOf } from '../../model/query/words.ts';
import { buildWordIndex, type WordIndex } from '../query/index-builder.ts';
import { WordReader } from '../query/word-codes.ts';
import { wordIndexOf } from '../query/word-index.ts';

/**
 * The word index, with Chinese, Japanese and Thai cut into words by ICU's dictionaries. That is too slow for
 * queries, which need no words there, so only the posts in these scripts are read again, and only for terms.
 */
export const segmentedIndexOf = derived((corpus): WordIndex => {
  const index = wordIndexOf(corpus);
  const { bytes, offsets } = index.words;
  const isUnspaced = new Uint8Array(index.sorted.length).map((_, word) =>
    Number(bytes[offsets[word]] >= 0xe0 && unspacedRun(stringAt(index.words, word)) !== undefined),
  );
  if (!isUnspaced.includes(1)) return index;

  const reader = new WordReader(index);
  const placeOf = (post: number) => {
    for (let at = reader.read(post) - 1; at >= 0; at--) if (isUnspaced[reader.words[at]]) return -1;
    return post;
  };
  const segmenter = new Intl.Segmenter('und', { granularity: 'word' });
  return buildWordIndex(corpus.posts, { index, placeOf }, (text) =>
    wordRunsOf(text).flatMap((run) =>
      unspacedRun(run) ? Array.from(segmenter.segment(run), ({ segment }) => segment) : run,
    ),
  );
});
