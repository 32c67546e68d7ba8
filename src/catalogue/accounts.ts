import * as cascades from '../analyses/cascades/schemas.ts';
import * as communities from '../analyses/communities/schemas.ts';
import { coordinationOptions, coordinationReport } from '../analyses/coordination/schemas.ts';
import * as view from './accounts-view.ts';
import { defineAnalysis } from './analysis.ts';

export const accountsAnalyses = [
  defineAnalysis({
    name: 'coordination',
    summary: 'Find groups of accounts that acted together, with the posts that show it',
    subject: 'match',
    routes: ['/coordination'],
    options: coordinationOptions,
    report: coordinationReport,
    lane: 'coordination',
    load: async () => (await import('../analyses/coordination/coordination.ts')).coordination,
    headline: view.coordinationHeadline,
    table: view.coordinationTable,
  }),
  defineAnalysis({
    name: 'communities',
    summary: 'Divide accounts into communities, with their leaders, terms and brokers',
    subject: 'match',
    routes: ['/communities'],
    options: communities.communitiesOptions,
    report: communities.communitiesReport,
    lane: 'communities',
    load: async () => (await import('../analyses/communities/communities.ts')).communities,
    headline: view.communitiesHeadline,
    table: view.communitiesTable,
  }),
  defineAnalysis({
    name: 'account-network',
    summary: 'Lay out the best connected accounts, marked by community',
    subject: 'match',
    routes: ['/communities/network'],
    options: communities.accountNetworkOptions,
    report: communities.accountNetworkReport,
    lane: 'communities',
    load: async () => (await import('../analyses/communities/account-network.ts')).accountNetwork,
    table: ({ results }) => results.map(({ key: _, ...row }) => row),
  }),
  defineAnalysis({
    name: 'cascades',
    summary: 'Rank posts by how far they were passed on',
    subject: 'match',
    routes: ['/cascades'],
    options: cascades.cascadesOptions,
    report: cascades.cascadesReport,
    lane: 'reach',
    load: async () => (await import('../analyses/cascades/cascades.ts')).cascades,
    table: view.cascadesTable,
  }),
  defineAnalysis({
    name: 'cascade',
    summary: 'Show who passed a post to whom',
    subject: 'post',
    routes: ['/posts/{post}/cascade'],
    options: cascades.cascadeOptions,
    report: cascades.cascadeReport,
    lane: 'reach',
    load: async () => (await import('../analyses/cascades/cascade.ts')).cascade,
    headline: view.cascadeHeadline,
    table: view.cascadeTable,
  }),
];
