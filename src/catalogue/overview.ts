import * as schemas from '../analyses/overview/schemas.ts';
import { defineAnalysis } from './analysis.ts';

const lane = 'lookup';

export const overviewAnalyses = [
  defineAnalysis({
    name: 'summary',
    summary: 'Count what is loaded',
    routes: ['/summary'],
    options: schemas.summaryOptions,
    report: schemas.summaryReport,
    lane,
    load: async () => (await import('../analyses/overview/summary.ts')).summary,
    headline: ({ totals }) => [
      Object.entries(totals)
        .map(([name, count]) => `${count.toLocaleString('en')} ${name}`)
        .join(', '),
    ],
  }),
  defineAnalysis({
    name: 'users',
    summary: 'Find users by the start of their handle, or a near spelling',
    subject: 'query',
    routes: ['/users'],
    options: schemas.usersOptions,
    report: schemas.usersReport,
    lane,
    load: async () => (await import('../analyses/overview/users.ts')).searchUsers,
  }),
  defineAnalysis({
    name: 'user',
    summary: 'Show a user and the hashtags that they post most',
    subject: 'user',
    routes: ['/users/{user}'],
    options: schemas.profileOptions,
    report: schemas.profileReport,
    lane,
    load: async () => (await import('../analyses/overview/users.ts')).userProfile,
    headline: ({ user }) => [
      `${user.handle ? `@${user.handle}` : user.id} (${user.platform}:${user.id}): ${user.followers ?? 'unknown'} followers, ${user.storedPosts} stored posts`,
    ],
    table: ({ results }) =>
      results.map(({ hashtag: _, label, ...totals }) => ({ hashtag: `#${label}`, ...totals })),
  }),
];
