import type { z } from 'zod';
import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { engagementOf, repostsOf } from '../../corpus/indexes.ts';
import { quote } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import { visiblePosts } from '../filter.ts';
import { findPost } from '../lookup.ts';
import { describePost } from '../rows.ts';
import { reachFrom } from './hops.ts';
import { audienceOf } from './network.ts';
import { type ImpactReport, impactOptions } from './schemas.ts';
import { networkWarnings } from './warnings.ts';

/** How many users are within some hops of a post's author or of anyone who reposted it, those people left out. */
export function impact(corpus: Corpus, input: z.input<typeof impactOptions>): ImpactReport {
  const options = parseOptions(impactOptions, input);
  const { author, repostOf } = corpus.posts;
  const named = findPost(corpus, options.post);
  const post = repostOf[named] < 0 ? named : repostOf[named];
  const { id, platform } = describePost(corpus, post);

  const visible = visiblePosts(corpus, options);
  const reposts = rowOf(repostsOf(corpus), post);
  const shared = [post, ...reposts.filter((repost) => visible[repost])];
  const spreaders = new Set(shared.map((share) => author[share]).filter((user) => user >= 0));

  const audience = audienceOf(corpus, options);
  const warnings = networkWarnings(audience.targets.length > 0, options);
  if (post !== named) warnings.push(`That is a repost, so this is the impact of its original, ${quote(id)}.`);
  if (author[post] < 0) warnings.push('The author of the post is not known.');
  const reported = engagementOf(corpus).reposts[post];
  if (reported > reposts.length) {
    warnings.push(
      `The data holds ${reposts.length} of the post's ${reported} reposts, so its impact may be larger.`,
    );
  }
  const reached = reachFrom(audience, spreaders, options.hops);
  return { results: [{ id, platform, ...reached, spreaders: spreaders.size }], options, warnings };
}
