import { distance } from 'fastest-levenshtein';
import type { PostRow } from '../../analyses/report.ts';
import { halvingWeights, noNeighbourWarning } from '../../analyses/topics/common.ts';
import { type Similarity, withInfluence, withSimilarity } from '../../analyses/topics/presets.ts';
import * as schemas from '../../analyses/topics/schemas.ts';
import type { TopicSettings } from '../../analyses/topics/topic.ts';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { typedHashtag } from '../../model/hashtags.ts';
import { instantOf, parseOptions } from '../../model/options.ts';
import type { Parameters } from '../../store/values.ts';
import type { CypherAnalysis, RunFile } from './query.ts';

type Settings = Omit<TopicSettings, 'neighbours'> & Similarity;
type Row<Report extends { results: object[] }> = Omit<Report['results'][number], 'topPosts'>;

interface Hashtag {
  hashtag: string;
  label: string;
  posts: number;
}

export const topicsInCypher: Record<string, CypherAnalysis> = {
  async 'similar-hashtags'(run, input): Promise<schemas.SimilarHashtagsReport> {
    const options = withSimilarity(parseOptions(schemas.similarHashtagsOptions, input));
    const { tag } = options;
    if (tag === undefined)
      throw new SwaygraphError('usage', 'The cypher engine compares one hashtag at a time: name it.');
    const parameters = parametersOf({ ...options, tag });
    const [own] = await describe(run, parameters, [tag]);
    const rows = await run<Row<schemas.SimilarHashtagsReport>>('similar-hashtags', parameters);
    const names = rows.map(({ hashtag }) => hashtag);
    const labels = await describe(run, parameters, names);
    const labelled = rows.map(({ hashtag, ...scores }, place) => ({
      hashtag,
      ...scores,
      label: labels[place].label,
    }));
    return {
      results: await withPosts(run, labelled, parameters, ({ hashtag }) => ({
        topic: [hashtag],
        alsoUsed: own.hashtag,
      })),
      options,
      warnings: rows.length > 0 ? [] : [noNeighbourWarning(own.hashtag, own.posts, options)],
    };
  },

  async influencers(run, input): Promise<schemas.InfluencersReport> {
    const options = withInfluence(parseOptions(schemas.influencersOptions, input));
    if (options.method !== 'topic')
      throw new SwaygraphError('usage', 'The cypher engine has only method=topic.');
    const { parameters, topic, warnings } = await findTopic(run, options);
    const rows = await run<Row<schemas.InfluencersReport>>('influencers', parameters);
    const results = await withPosts(run, rows, parameters, ({ platform, id }) => ({
      author: `${platform}:${id}`,
    }));
    return { results, topic, options, warnings };
  },

  async urls(run, input): Promise<schemas.UrlsReport> {
    const options = withSimilarity(parseOptions(schemas.urlsOptions, input));
    const { parameters, topic, warnings } = await findTopic(run, options);
    const rows = await run<Row<schemas.UrlsReport>>('urls', parameters);
    return {
      results: await withPosts(run, rows, parameters, ({ url }) => ({ url })),
      topic,
      options,
      warnings,
    };
  },
};

function parametersOf(settings: Settings): Parameters {
  const time = (text?: string) => text && new Date(instantOf(text));
  const { tag, exclude = [], since, until } = settings;
  return {
    ...settings,
    tag: typedHashtag(tag),
    exclude: exclude.map(typedHashtag),
    since: time(since),
    until: time(until),
  };
}

/** Finds the neighbours once, and hands them to the ranking as if they were given by hand. */
async function findTopic(run: RunFile, settings: TopicSettings) {
  const parameters = parametersOf(settings);
  const similar = async () =>
    (await run<Hashtag>('similar-hashtags', { ...parameters, limit: settings.neighbours })).map(
      (row) => row.hashtag,
    );
  const [own, ...rest] = await describe(run, parameters, [
    settings.tag,
    ...(settings.hashtags ?? (await similar())),
  ]);
  const taken = new Set([own.hashtag, ...(parameters.exclude as string[])]);
  const others = rest.filter(({ hashtag }) => !taken.has(hashtag) && taken.add(hashtag));
  const weights = halvingWeights(1 + others.length);
  const topic = [own, ...others].map(({ hashtag, label }, rank) => ({
    hashtag,
    label,
    weight: weights[rank],
  }));
  const names = topic.map(({ hashtag }) => hashtag);
  const isLonely = others.length === 0 && settings.neighbours > 0 && !settings.hashtags;
  return {
    parameters: { ...parameters, hashtags: names.slice(1), topic: names },
    topic,
    warnings: isLonely ? [noNeighbourWarning(own.hashtag, own.posts, settings)] : [],
  };
}

async function describe(run: RunFile, parameters: Parameters, typed: string[]): Promise<Hashtag[]> {
  const rows = await run<Hashtag>('store/describe-hashtags', {
    ...parameters,
    names: typed.map(typedHashtag),
  });
  const found = typed.map((name) => rows.find(({ hashtag }) => hashtag === typedHashtag(name)));
  const missing = typed[found.indexOf(undefined)];
  if (missing === undefined) return found as Hashtag[];
  const name = typedHashtag(missing);
  const candidates = await run<Hashtag>('store/hashtags-starting', { prefix: [...name][0] ?? '' });
  const near = candidates
    .filter(({ hashtag }) => hashtag.startsWith(name) || distance(hashtag, name) <= 2)
    .slice(0, 5);
  const hint = near.length > 0 ? ` Did you mean ${near.map(({ hashtag }) => `#${hashtag}`).join(', ')}?` : '';
  throw new SwaygraphError('not-found', `No hashtag ${quote(missing)}.${hint}`);
}

async function withPosts<T>(run: RunFile, rows: T[], parameters: Parameters, narrow: (row: T) => Parameters) {
  const results: (T & { topPosts: PostRow[] })[] = [];
  for (const row of rows) {
    const asked = { ...parameters, limit: parameters.evidence, ...narrow(row) };
    results.push({ ...row, topPosts: asked.limit === 0 ? [] : await run<PostRow>('topic-posts', asked) });
  }
  return results;
}
