// npm run seed -- --posts 1000000 --output big.jsonl. Without flags it writes seed/demo.jsonl again.
// seed/debate.jsonl comes from --posts 0 --camps --campaign.
import { Command } from 'commander';
import { z } from 'zod';
import { addFlags } from '../src/cli/flags.ts';
import { DEMO } from './generate.ts';
import { writeSeed } from './write.ts';

const command = new Command('seed').description(
  'Generate invented users, follows and posts as native records',
);
const flags = addFlags(
  command,
  z.strictObject({
    posts: z
      .int()
      .refine((posts) => posts === 0 || posts >= 100, { error: 'expected 0, or at least 100' })
      .default(DEMO.posts)
      .describe('How many posts, beside those of the camps and the campaign'),
    seed: z.int32().default(DEMO.seed).describe('Seed of the random numbers'),
    followsPerUser: z
      .int()
      .min(0)
      .max(1000)
      .default(DEMO.followsPerUser)
      .describe('The mean number of follows'),
    camps: z.boolean().default(false).describe('Add two camps in a debate'),
    campaign: z.boolean().default(false).describe('Add accounts that act together to lift one nobody'),
    output: z.string().default('seed/demo.jsonl').describe('The file to write; - is standard output'),
  }),
);
command.parse();
const { output, ...options } = flags.parse();
await writeSeed(output, options);
