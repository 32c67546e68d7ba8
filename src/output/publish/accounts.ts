// These analyses run on the local engine only, so the parts read the corpus themselves.
import { z } from 'zod';
import { communityShape } from '../../analyses/communities/schemas.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { Parameters } from '../../store/values.ts';
import { definePart, type PublishPart } from './part.ts';

/** Links are published for drawing, so only those among the best connected accounts. */
const DRAWN = { limit: 2000, edges: 20_000 };

export const accountsParts: PublishPart[] = [
  definePart({
    name: 'coordination',
    byDefault: false,
    options: z.object({}),
    outputs: {
      ties: { type: 'ACTED_WITH', from: 'User', to: 'User', floats: ['logEvidence'] },
      groups: { on: 'User', properties: ['coordinationGroup'] },
    },
    async rows({ dataset, warnings }) {
      const { coordinationGraph } = await import('../../analyses/coordination/graph.ts');
      const graph = coordinationGraph((await dataset.current()).corpus, { preset: 'default' });
      warnings.push(...graph.getAttribute('warnings'));
      return {
        ties: graph.mapEdges((_, tie, from, to) => ({ from, to, ...tie })),
        groups: graph.mapNodes((key, { group }) => (group ? [{ key, coordinationGroup: group }] : [])).flat(),
      };
    },
  }),
  definePart({
    name: 'communities',
    byDefault: false,
    options: z.object({ resolution: communityShape.resolution }),
    outputs: {
      members: { on: 'User', properties: ['community'] },
      links: { type: 'LINKED_WITH', from: 'User', to: 'User' },
    },
    async rows({ dataset, options: { resolution }, warnings }) {
      const { accountNetwork } = await import('../../analyses/communities/account-network.ts');
      const { partitionOf } = await import('../../analyses/communities/partition.ts');
      const { corpus } = await dataset.current();
      const { edges, options } = accountNetwork(corpus, { resolution, ...DRAWN });
      const partition = partitionOf(corpus, { resolution, seed: options.seed as number });
      warnings.push(...partition.warnings);
      return {
        members: Array.from(partition.accounts, (account, node) => ({
          key: stringAt(corpus.users.keys, account),
          community: partition.labels[node] + 1,
        })),
        links: edges.map(({ source, target, weight }) => ({ from: source, to: target, posts: weight })),
      };
    },
  }),
  definePart({
    name: 'cascades',
    byDefault: false,
    options: z.object({}),
    outputs: {
      shapes: { on: 'Tweet', properties: ['cascadeSize', 'cascadeDepth', 'virality'] },
      steps: { type: 'PASSED_TO', from: 'Tweet', to: 'Tweet' },
    },
    async rows({ dataset }) {
      const { allTrees } = await import('../../analyses/cascades/all-trees.ts');
      const { corpus } = await dataset.current();
      const [shapes, steps]: Parameters[][] = [[], []];
      for (const { posts, parents, sources, shape } of allTrees(corpus)) {
        const keys = posts.map((post) => stringAt(corpus.posts.keys, post));
        shapes.push({
          key: keys[0],
          cascadeSize: shape.size,
          cascadeDepth: shape.depth,
          virality: shape.virality,
        });
        for (let share = 1; share < keys.length; share++)
          steps.push({ from: keys[parents[share]], to: keys[share], source: sources[share] });
      }
      return { shapes, steps };
    },
  }),
];
