import { z } from 'zod';
import { filterShape, limitOption, seedOption } from '../../model/options.ts';
import { reportSchema, userRow } from '../report.ts';

export const MAX_EDGES = 200_000;
/** Polarization divides the network twenty times, so it takes a smaller sample. */
export const MAX_POLARIZATION_EDGES = 75_000;

export const communityShape = {
  over: z
    .enum(['reposts', 'interactions'])
    .optional()
    .describe(
      'What links two accounts: reposts, or also replies, quotes and mentions; by default reposts, if there are any',
    ),
  resolution: z.number().min(0.01).max(100).default(1).describe('Higher gives more and smaller communities'),
  maxEdges: z
    .int()
    .min(1)
    .max(2_000_000)
    .optional()
    .describe(
      `A network with more links is sampled; by default ${MAX_EDGES}, and ${MAX_POLARIZATION_EDGES} for polarization`,
    ),
  seed: seedOption,
  ...filterShape,
};

const listed = (rows: number) => z.int().min(0).max(1000).default(rows);

export const communitiesOptions = z.strictObject({
  ...communityShape,
  polarization: z
    .boolean()
    .default(false)
    .describe('Also measure how far the network falls into two camps, beyond chance'),
  leaders: listed(5).describe('How many leaders to give for each community'),
  terms: listed(8).describe('How many terms to give for each community'),
  brokers: listed(10).describe('How many brokers to give'),
  limit: limitOption(),
});

export const accountNetworkOptions = z.strictObject({
  ...communityShape,
  limit: z
    .int()
    .min(1)
    .max(1_000_000)
    .default(2000)
    .describe('How many of the best connected accounts to include'),
  edges: z.int().min(0).max(2_000_000).default(50_000).describe('The most links to include'),
});

const community = z.int().describe('From 1, the largest first');
const audience = z.int().describe('The accounts that reposted it or, over interactions, addressed it');

const communityRow = z.object({
  id: community,
  size: z.int(),
  posts: z.int().describe('Its members’ original posts'),
  leaders: z.array(userRow.extend({ audience })),
  terms: z
    .array(z.string())
    .describe('The words, phrases and hashtags that set its posts apart, the most telling first'),
  side: z.int().nullable().optional().describe('With polarization: the camp, 1 or 2, that most of it is in'),
});

const brokerRow = userRow.extend({
  community,
  betweenness: z
    .number()
    .describe('Its share of the shortest paths between accounts of different communities'),
  bridges: z.array(z.int()).describe('The other communities that it is linked to'),
});

const polarization = z.object({
  rwc: z.number().describe('Random-walk controversy. Chance alone gives about 0.5, so read the excess'),
  expected: z
    .number()
    .describe('The same for rewired networks in which every account keeps its number of links'),
  excess: z.number(),
  polarized: z.boolean().describe('Whether the excess is 0.2 or more'),
  sides: z.array(z.int()).describe('The accounts in each camp'),
});

const network = z.object({ accounts: z.int(), edges: z.int(), communities: z.int(), sampled: z.boolean() });

export const communitiesReport = reportSchema(communityRow).extend({
  modularity: z.number(),
  brokers: z.array(brokerRow),
  polarization: polarization.nullable().optional().describe('Null when the network does not divide'),
  network,
});

const accountNode = userRow.extend({
  key: z.string(),
  community,
  audience,
  degree: z.int().describe('The accounts that it is linked to in the whole network'),
  x: z.number(),
  y: z.number(),
});

export const accountNetworkReport = reportSchema(accountNode).extend({
  edges: z.array(z.object({ source: z.string(), target: z.string(), weight: z.number() })),
  network,
});

export type CommunitySettings = z.output<z.ZodObject<typeof communityShape>>;
export type CommunitiesOptions = z.input<typeof communitiesOptions>;
export type CommunitiesReport = z.output<typeof communitiesReport>;
export type AccountNetworkOptions = z.input<typeof accountNetworkOptions>;
export type AccountNetworkReport = z.output<typeof accountNetworkReport>;
