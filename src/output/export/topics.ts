import type { Network } from '../../analyses/topics/networks.ts';
import { hashtagNetworkOptions, topicNetworkOptions } from '../../analyses/topics/schemas.ts';
import { limitOption } from '../../model/options.ts';
import { defineFormat, type ExportFormat, writeText } from './format.ts';
import { toGexf } from './gexf.ts';

const limit = limitOption(5000).unwrap().max(100_000).default(5000).describe('The most nodes of each kind');

async function writeNetwork(output: string, graph: Network): Promise<string[]> {
  await writeText(output, [await toGexf(graph)]);
  return graph.getAttribute('warnings');
}

export const topicsFormats: ExportFormat[] = [
  defineFormat({
    name: 'gexf',
    subject: 'topic',
    options: topicNetworkOptions.omit({ tag: true }).extend({
      topic: topicNetworkOptions.shape.tag.describe(
        'With gexf: this hashtag’s topic, instead of the hashtag network',
      ),
      limit,
    }),
    async write({ dataset, options: { topic, ...options }, output }) {
      const { topicGraph } = await import('../../analyses/topics/networks.ts');
      return writeNetwork(output, topicGraph((await dataset.current()).corpus, { tag: topic, ...options }));
    },
  }),
  defineFormat({
    name: 'gexf',
    options: hashtagNetworkOptions.extend({ limit }),
    async write({ dataset, options, output }) {
      const { hashtagGraph } = await import('../../analyses/topics/networks.ts');
      return writeNetwork(output, hashtagGraph((await dataset.current()).corpus, options));
    },
  }),
];
