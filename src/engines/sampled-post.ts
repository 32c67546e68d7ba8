import type { PostRow } from '../analyses/report.ts';
import type { SampledPost } from '../analyses/trends/details.ts';
import type { Sentiment } from '../model/labels.ts';
import { parseLabels } from '../model/stored-labels.ts';

/** A post of a trend's sample, as the graph or the tables hold it. */
export interface StoredSample {
  post: PostRow;
  lang: string | null;
  labels: string | null;
}

export function sampledPostOf({ post, lang, labels }: StoredSample): SampledPost {
  const stored = parseLabels(labels ?? undefined).find(({ task }) => task === 'sentiment');
  return { post, lang, ...(stored && { sentiment: stored.label as Sentiment }) };
}
