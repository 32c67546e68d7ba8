import { expect, it } from 'vitest';
import { runCli } from '../support/cli.ts';

const from = ['--from', 'seed/debate.jsonl'];

it('words the error of any command in its flags', async () => {
  const { stderr } = await runCli([
    'export',
    '--output',
    '-',
    '--format',
    'jsonl',
    '--match',
    'road',
    '--lang',
    'fi',
    ...from,
  ]);
  expect(stderr).toBe('error: No post passes `--match` and `--lang`.\n');
});

it('ends an empty answer with the reason alone', async () => {
  const { stderr } = await runCli(['communities', '--lang', 'fi', ...from]);
  expect(stderr).toBe('warning: No post passes `--lang`.\n');
});
