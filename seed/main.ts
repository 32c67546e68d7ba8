// npm run seed -- --posts 1000000 --output big.jsonl. Without flags it writes seed/demo.jsonl again.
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
    posts: z.int().min(100).default(DEMO.posts).describe('How many posts'),
    seed: z.int32().default(DEMO.seed).describe('Seed of the random numbers'),
    followsPerUser: z
      .int()
      .min(0)
      .max(1000)
      .default(DEMO.followsPerUser)
      .describe('The mean number of follows'),
    output: z.string().default('seed/demo.jsonl').describe('The file to write; - is standard output'),
  }),
);
command.parse();
const { output, ...options } = flags.parse();
await writeSeed(output, options);
