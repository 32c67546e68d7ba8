import type { AbstractGraph } from 'graphology-types';
import { z } from 'zod';
import { cascadeOptions } from '../../analyses/cascades/schemas.ts';
import { accountNetworkOptions } from '../../analyses/communities/schemas.ts';
import { coordinationOptions, coordinationShape } from '../../analyses/coordination/schemas.ts';
import { parseOptions } from '../../model/options.ts';
import { defineFormat, type ExportFormat, writeText } from './format.ts';
import { toGexf } from './gexf.ts';

const chosen = z.boolean().refine((isChosen) => isChosen, { error: 'cannot be turned off; leave it out' });
const laidOut = async (graph: AbstractGraph) => (await import('../../analyses/layout.ts')).layOut(graph);

export const accountsFormats: ExportFormat[] = [
  defineFormat({
    name: 'gexf',
    subject: 'coordination',
    options: z.object({
      coordination: chosen.describe('With gexf: the accounts that acted together'),
      ...coordinationShape,
    }),
    async write({ dataset, options: { coordination: _, ...given }, output }) {
      const settings = parseOptions(coordinationOptions, given);
      const { coordinationGraph } = await import('../../analyses/coordination/graph.ts');
      const graph = coordinationGraph((await dataset.current()).corpus, settings);
      await writeText(output, [await toGexf(await laidOut(graph))]);
      return graph.getAttribute('warnings');
    },
  }),
  defineFormat({
    name: 'gexf',
    subject: 'communities',
    options: accountNetworkOptions.extend({
      communities: chosen.describe('With gexf: the network of accounts, marked by community'),
      limit: accountNetworkOptions.shape.limit.unwrap().default(20_000),
      edges: accountNetworkOptions.shape.edges
        .unwrap()
        .default(200_000)
        .describe('With communities: the most links'),
    }),
    async write({ dataset, options: { communities: _, ...options }, output }) {
      const { accountNetwork } = await import('../../analyses/communities/account-network.ts');
      const { communitiesGraph } = await import('./account-graphs.ts');
      const report = accountNetwork((await dataset.current()).corpus, options);
      await writeText(output, [await toGexf(communitiesGraph(report))]);
      return report.warnings;
    },
  }),
  defineFormat({
    name: 'gexf',
    subject: 'cascade',
    options: cascadeOptions.omit({ post: true }).extend({
      cascade: cascadeOptions.shape.post.describe('With gexf: who passed this post to whom'),
    }),
    async write({ dataset, options: { cascade: post, ...options }, output }) {
      const { cascade } = await import('../../analyses/cascades/cascade.ts');
      const { cascadeGraph } = await import('./account-graphs.ts');
      const report = cascade((await dataset.current()).corpus, { post, ...options });
      await writeText(output, [await toGexf(await laidOut(cascadeGraph(report)))]);
      return report.warnings;
    },
  }),
];
