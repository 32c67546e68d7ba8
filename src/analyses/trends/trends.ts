import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { Presence } from '../../model/facts.ts';
import { latestPlausibleMs } from '../../model/future.ts';
import { discounted } from '../coordination/discount.ts';
import { visiblePosts } from '../filter.ts';
import { whyNoPosts } from '../query/no-match.ts';
import { describePost } from '../rows.ts';
import { storedSentiment } from '../text/stored-label.ts';
import { reportTrends, type SampledPost } from './details.ts';
import { futureWarnings, periodOf, trendsSettings } from './period.ts';
import { rankTrends } from './rank.ts';
import type { TermTrendsReport, TrendsOptions, TrendsReport } from './schemas.ts';
import { rankTerms } from './term-trends.ts';
import { domainUses, hashtagUses, usesIn } from './uses.ts';

/** The hashtags, terms or domains that are used most, or that are unusually busy. */
export function trends(corpus: Corpus, input?: TrendsOptions & { of?: 'hashtags' }): TrendsReport;
export function trends(corpus: Corpus, input: TrendsOptions & { of: 'terms' | 'domains' }): TermTrendsReport;
export function trends(corpus: Corpus, input?: TrendsOptions): TrendsReport | TermTrendsReport;
export function trends(corpus: Corpus, input: TrendsOptions = {}): TrendsReport | TermTrendsReport {
  const settings = trendsSettings(input);
  if (settings.discount) return discounted(corpus, settings, trends);
  const { of, match, until } = settings;
  const latestMs = until === undefined ? latestPlausibleMs() : Number.POSITIVE_INFINITY;
  const { newestMs, later } = clockOf(corpus, latestMs);
  const period = periodOf(settings, newestMs);
  const uses = usesIn(corpus, settings, latestMs);
  const ranked =
    of === 'terms'
      ? rankTerms(corpus, uses, settings, period)
      : rankTrends((of === 'domains' ? domainUses : hashtagUses)(corpus, uses), settings, period);
  const sampled = ranked.map(({ tag, counts, sample }) => ({
    counts,
    label: of === 'hashtags' ? stringAt(corpus.hashtags.labels, tag) : counts.hashtag,
    sample: sample.map((use) => originalOf(corpus, use)),
  }));
  const report = reportTrends(sampled, settings, period);
  if (match !== undefined && !visiblePosts(corpus, { match }).includes(1))
    report.warnings = [whyNoPosts(corpus, { match })];
  report.warnings.push(...futureWarnings(later));
  if (of === 'hashtags') return report;
  return { ...report, results: report.results.map(({ hashtag, ...row }) => ({ term: hashtag, ...row })) };
}

const latestDateOf = derived((corpus) => newestUpTo(corpus, Number.POSITIVE_INFINITY));

/** The time of the newest post up to `latestMs`, NaN when there is none, and how many are dated later. */
function clockOf(corpus: Corpus, latestMs: number): { newestMs: number; later: number } {
  const latest = latestDateOf(corpus);
  return latest.newestMs > latestMs ? newestUpTo(corpus, latestMs) : latest;
}

function newestUpTo({ posts }: Corpus, latestMs: number): { newestMs: number; later: number } {
  let newestMs = Number.NEGATIVE_INFINITY;
  let later = 0;
  for (let post = 0; post < posts.count; post++) {
    if (posts.presence[post] !== Presence.full) continue;
    if (posts.timeMs[post] > latestMs) later++;
    else if (posts.timeMs[post] > newestMs) newestMs = posts.timeMs[post];
  }
  return { newestMs: Number.isFinite(newestMs) ? newestMs : Number.NaN, later };
}

/** A repost speaks for itself only when the text of its original is unknown. */
function originalOf(corpus: Corpus, use: number): SampledPost {
  const { repostOf, texts, lang } = corpus.posts;
  const post = repostOf[use] >= 0 && stringAt(texts, repostOf[use]) !== '' ? repostOf[use] : use;
  return {
    post: describePost(corpus, post),
    lang: corpus.languages[lang[post]],
    sentiment: storedSentiment(corpus, post),
  };
}
