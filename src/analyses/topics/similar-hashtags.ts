import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { parseOptions } from '../../model/options.ts';
import { topPosts } from '../evidence.ts';
import { findHashtag } from '../lookup.ts';
import { describeHashtag } from '../rows.ts';
import { neighboursOf } from './neighbours.ts';
import { whyNoTopics } from './no-topics.ts';
import { withSimilarity } from './presets.ts';
import {
  type SimilarHashtagsOptions,
  type SimilarHashtagsReport,
  similarHashtagsOptions,
} from './schemas.ts';
import { excludedTags, lonelyWarning } from './topic.ts';
import { type Usage, usageOf, usedHashtags } from './usage.ts';

/** The hashtags most like one hashtag or, without `tag`, like each. */
export function similarHashtags(corpus: Corpus, input: SimilarHashtagsOptions = {}): SimilarHashtagsReport {
  const options = withSimilarity(parseOptions(similarHashtagsOptions, input));
  const usage = usageOf(corpus, options);
  const excluded = excludedTags(corpus, options.exclude);
  const neighbours = (tag: number) => neighboursOf(usage, tag, options, options.limit, excluded);

  if (options.tag === undefined) {
    const names: ReturnType<typeof describeHashtag>[] = new Array(corpus.hashtags.count);
    const nameOf = (tag: number) => (names[tag] ??= describeHashtag(corpus, tag));
    const results: SimilarHashtagsReport['results'] = [];
    for (const tag of usedHashtags(usage)) {
      for (const { tag: other, score, userScore, urlScore, sharedUsers, sharedUrls } of neighbours(tag)) {
        const { hashtag, label } = nameOf(other);
        const forHashtag = nameOf(tag).hashtag;
        results.push({ forHashtag, hashtag, label, score, userScore, urlScore, sharedUsers, sharedUrls });
      }
    }
    return { results, options, warnings: results.length > 0 ? [] : [whyNoTopics(corpus, options)] };
  }

  const tag = findHashtag(corpus, options.tag);
  const evidenceFor = options.evidence > 0 ? postsBySharedAuthors(usage, tag) : () => [];
  const results = neighbours(tag).map(({ tag: other, ...scores }) => ({
    ...describeHashtag(corpus, other),
    ...scores,
    topPosts: topPosts(corpus, evidenceFor(other), options.evidence),
  }));
  return { results, options, warnings: results.length > 0 ? [] : [lonelyWarning(usage, tag, options)] };
}

/** Gives another hashtag's posts by people who also used `tag`. */
function postsBySharedAuthors(
  { corpus, authors, posts }: Usage,
  tag: number,
): (other: number) => Iterable<number> {
  const usedTag = new Uint8Array(corpus.users.count);
  for (const user of rowOf(authors.byTag, tag)) usedTag[user] = 1;
  return (other) => rowOf(posts, other).filter((post) => usedTag[corpus.posts.author[post]]);
}
