import { impactOptions, impactReport, reachOptions, reachReport } from '../analyses/reach/schemas.ts';
import { defineAnalysis } from './analysis.ts';

function hopLines(byHop: number[] = []): string[] {
  return byHop.map((count, hop) => `Hop ${hop + 1}: ${count}`);
}

export const reachAnalyses = [
  defineAnalysis({
    name: 'reach',
    summary: 'Rank users by their followers and those further out, or count them for one user',
    subject: 'user',
    routes: ['/reach', '/users/{user}/reach'],
    options: reachOptions,
    report: reachReport,
    localOnly: ['threads'],
    lane: 'reach',
    load: async () => (await import('../analyses/reach/reach.ts')).reach,
    headline: ({ results }) => hopLines(results[0]?.byHop),
    table: ({ results }) => results.map(({ byHop: _, ...row }) => row),
  }),
  defineAnalysis({
    name: 'impact',
    summary: 'Count the users that a post can reach through its author and reposters',
    subject: 'post',
    routes: ['/posts/{post}/impact'],
    options: impactOptions,
    report: impactReport,
    lane: 'reach',
    load: async () => (await import('../analyses/reach/impact.ts')).impact,
    headline: ({ results }) => hopLines(results[0].byHop),
    table: ({ results }) => results.map(({ byHop: _, ...row }) => row),
  }),
];
