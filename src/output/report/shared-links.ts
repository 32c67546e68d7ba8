import type { RunContext } from '../../analyses/report.ts';
import type { UrlsOptions, UrlsReport } from '../../analyses/topics/schemas.ts';
import { urls } from '../../analyses/topics/urls.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { isPersonalUrl } from '../../sources/personal-links.ts';

const LOOKED_AT = { limit: 500, evidence: 20, minPosts: 2 };

/** The ranking of links under pseudonyms. One that a single account posted is often that person's own site. */
export function sharedLinks(corpus: Corpus, options: UrlsOptions, context: RunContext): UrlsReport {
  const { results, discounted, warnings, ...report } = urls(corpus, { ...options, ...LOOKED_AT }, context);
  const isShared = ({ url, topPosts }: UrlsReport['results'][number]) =>
    new Set(topPosts.flatMap(({ author }) => author?.id ?? [])).size > 1 && !isPersonalUrl(url);
  return {
    ...report,
    results: results.filter(isShared).slice(0, options.limit),
    discounted: discounted && { ...discounted, dropped: [] },
    // Without rows, the warning is about `minPosts`, which the reader did not choose.
    warnings: results.length > 0 ? warnings : [],
  };
}
