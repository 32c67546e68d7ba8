import type { Filter } from '../../analyses/filter.ts';
import type { PostRow } from '../../analyses/report.ts';
import type * as schemas from '../../analyses/topics/schemas.ts';
import type { Parameters } from '../../store/values.ts';
import type { Subject, TopicBackend } from '../topic-backend.ts';
import { influencers, similarHashtags, urls } from '../topics.ts';
import { lookupInCypher } from './lookup.ts';
import { type CypherAnalysis, filterParameters, type RunFile } from './query.ts';
import { tokensOf } from './query-tokens.ts';
import { labelsOf } from './trends.ts';

type Row<Report extends { results: object[] }> = Omit<Report['results'][number], 'topPosts'>;

export const topicsInCypher = {
  'similar-hashtags': (run, input) => similarHashtags((filter) => backendOf(run, filter), input),
  influencers: (run, input) => influencers((filter) => backendOf(run, filter), input),
  urls: (run, input) => urls((filter) => backendOf(run, filter), input),
} satisfies Record<string, CypherAnalysis>;

function backendOf(run: RunFile, filter: Filter): TopicBackend {
  const filtered: RunFile = (name, parameters) => run(name, { ...parameters, ...filterParameters(filter) });

  /** The neighbours are known by now, and go to the ranking as if they were given by hand. */
  function rank<Ranked>(file: string, subject: Subject, settings: object): Promise<Ranked[]> {
    if ('query' in subject) return filtered(`query-${file}`, { ...settings, query: tokensOf(subject.query) });
    const [tag, ...hashtags] = subject.hashtags;
    return filtered(file, { ...settings, tag, hashtags });
  }

  async function topPosts(subject: Subject, limit: number, narrowing: Parameters): Promise<PostRow[]> {
    if (limit === 0) return [];
    return 'query' in subject
      ? filtered('engine/query-evidence', { ...narrowing, limit, query: tokensOf(subject.query) })
      : filtered('topic-posts', { ...narrowing, limit, topic: subject.hashtags });
  }

  return {
    ...lookupInCypher(run, filter),

    async similar(tag, settings) {
      const rows = await filtered<Row<schemas.SimilarHashtagsReport>>('similar-hashtags', {
        ...settings,
        tag,
      });
      const names = rows.map(({ hashtag }) => hashtag);
      const labels = await labelsOf(run, names);
      return mapInTurn(rows, async ({ hashtag, ...scores }) => ({
        hashtag,
        ...scores,
        label: labels.get(hashtag) ?? hashtag,
        topPosts: await topPosts({ hashtags: [hashtag] }, settings.evidence, { alsoUsed: tag }),
      }));
    },

    users: async (subject, settings) =>
      mapInTurn(
        await rank<Row<schemas.InfluencersReport>>('influencers', subject, settings),
        async (row) => ({
          ...row,
          topPosts: await topPosts(subject, settings.evidence, { author: `${row.platform}:${row.id}` }),
        }),
      ),

    urls: async (subject, settings) =>
      mapInTurn(await rank<Row<schemas.UrlsReport>>('urls', subject, settings), async (row) => ({
        ...row,
        topPosts: await topPosts(subject, settings.evidence, { url: row.url }),
      })),
  };
}

async function mapInTurn<From, To>(items: From[], convert: (item: From) => Promise<To>): Promise<To[]> {
  const converted: To[] = [];
  for (const item of items) converted.push(await convert(item));
  return converted;
}
