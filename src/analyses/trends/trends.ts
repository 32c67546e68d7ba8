import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { postsByHashtag, repostsOf } from '../../corpus/indexes.ts';
import { stringAt } from '../../corpus/strings.ts';
import { Presence } from '../../model/facts.ts';
import { visiblePosts } from '../filter.ts';
import { describePost } from '../rows.ts';
import { reportTrends, type SampledPost } from './details.ts';
import { periodOf, trendsSettings } from './period.ts';
import { rankTrends, type UseIndex } from './rank.ts';
import type { TrendsOptions, TrendsReport, TrendsSettings } from './schemas.ts';

/** The hashtags that are used most, or that are unusually busy. */
export function trends(corpus: Corpus, input: TrendsOptions = {}): TrendsReport {
  const settings = trendsSettings(input);
  const period = periodOf(settings, newestPostMs(corpus));
  const sampled = rankTrends(usesIn(corpus, settings), settings, period).map(({ tag, counts, sample }) => ({
    counts,
    label: stringAt(corpus.hashtags.labels, tag),
    sample: sample.map((use) => originalOf(corpus, use)),
  }));
  return reportTrends(sampled, settings, period);
}

/** NaN when no post has a time. */
export const newestPostMs = derived(({ posts }) => {
  let newestMs = Number.NEGATIVE_INFINITY;
  for (let post = 0; post < posts.count; post++) {
    if (posts.presence[post] === Presence.full && posts.timeMs[post] > newestMs)
      newestMs = posts.timeMs[post];
  }
  return Number.isFinite(newestMs) ? newestMs : Number.NaN;
});

function usesIn(corpus: Corpus, { match, lang, platform }: TrendsSettings): UseIndex<number, number> {
  const { posts, hashtags } = corpus;
  const visible = visiblePosts(corpus, { match, lang, platform });
  const counts = (post: number) => visible[post] === 1 && posts.presence[post] === Presence.full;
  const tagged = postsByHashtag(corpus);
  const { offsets, targets: reposts } = repostsOf(corpus);
  return {
    tags: Array(hashtags.count).keys(),
    nameOf: (tag) => stringAt(hashtags.keys, tag),
    usesOf(tag) {
      const uses: number[] = [];
      for (const post of rowOf(tagged, tag)) {
        if (posts.repostOf[post] < 0 && counts(post)) uses.push(post);
        for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) {
          if (counts(reposts[edge])) uses.push(reposts[edge]);
        }
      }
      return uses;
    },
    keyOf: (post) => stringAt(posts.keys, post),
    timeOf: (post) => posts.timeMs[post],
    accountOf: (post) => (posts.author[post] < 0 ? undefined : posts.author[post]),
  };
}

/** A repost speaks for itself only when the text of its original is unknown. */
function originalOf(corpus: Corpus, use: number): SampledPost {
  const { repostOf, texts, lang } = corpus.posts;
  const post = repostOf[use] >= 0 && stringAt(texts, repostOf[use]) !== '' ? repostOf[use] : use;
  return { post: describePost(corpus, post), lang: corpus.languages[lang[post]] };
}
