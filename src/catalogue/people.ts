import {
  evaluateRecommendOptions,
  evaluateRecommendReport,
  type RecommendationRow,
  recommendOptions,
  recommendReport,
  similarUsersOptions,
  similarUsersReport,
} from '../analyses/people/schemas.ts';
import { defineAnalysis } from './analysis.ts';

export const peopleAnalyses = [
  defineAnalysis({
    name: 'similar-users',
    summary: 'Users who repost, answer or tag what this user does',
    subject: 'user',
    routes: ['/users/{user}/similar'],
    options: similarUsersOptions,
    report: similarUsersReport,
    lane: 'people',
    load: async () => (await import('../analyses/people/similar-users.ts')).similarUsers,
    table: ({ results, options }) =>
      results.map(({ id, handle, score, sharedCount, shared }) => {
        const examples =
          options.documents === 'hashtags' ? shared.map((tag) => `#${tag}`) : shared.slice(0, 2);
        const more = sharedCount > examples.length ? ` and ${sharedCount - examples.length} more` : '';
        return { id, handle, score, shared: examples.join(', ') + more };
      }),
  }),
  defineAnalysis({
    name: 'recommend',
    summary: 'Whom a user might mention next; without a user, suggestions for everyone',
    subject: 'user',
    routes: ['/users/{user}/recommendations', '/recommendations'],
    options: recommendOptions,
    report: recommendReport,
    lane: 'people',
    load: async () => (await import('../analyses/people/recommend.ts')).recommend,
    table: ({ results }) =>
      results.map((row) => {
        const { forId, forHandle, id, handle, score } = row;
        return { ...(forId && { for: nameOf(forId, forHandle) }), id, handle, score, reason: reasonOf(row) };
      }),
  }),
  defineAnalysis({
    name: 'evaluate recommend',
    summary: 'How often ALS and plain popularity find a mention that was held out',
    routes: ['/evaluations/recommend'],
    options: evaluateRecommendOptions,
    report: evaluateRecommendReport,
    lane: 'people',
    load: async () => (await import('../analyses/people/evaluate.ts')).evaluateRecommend,
    table: ({ results, options: { limit } }) =>
      results.map(({ method, recall, ndcg, users }) => ({
        method,
        [`recall@${limit}`]: recall,
        [`NDCG@${limit}`]: ndcg,
        users,
      })),
  }),
];

function nameOf(id: string, handle?: string | null): string {
  return handle ? `@${handle}` : id;
}

function reasonOf({ reason, because }: RecommendationRow): string {
  if (reason === 'popular') return 'among the most mentioned';
  if (reason === 'known') return 'already mentioned';
  return because ? `goes with ${nameOf(because.id, because.handle)}` : 'goes with the accounts mentioned';
}
