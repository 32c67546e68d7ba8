import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spanishPairs } from '../analyses/text/support.ts';
import { runCli, runCliJson } from '../support/cli.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';

test('annotate gives a row for each line of standard input', async () => {
  const { results } = await runCliJson(['annotate'], { input: '\ufeffI love Paris\r\n\nDas ist falsch\n' });
  expect(results).toEqual([
    {
      text: 'I love Paris',
      lang: 'en',
      sentiment: 'positive',
      entities: [{ start: 7, end: 12, type: 'place' }],
    },
    { text: '', lang: 'und', sentiment: null, entities: [] },
    { text: 'Das ist falsch', lang: 'de', sentiment: null, entities: [] },
  ]);
});

test('annotate names a line that is too long', async () => {
  const { code, stderr } = await runCli(['annotate'], { input: `a\n${'b'.repeat(100_001)}` });
  expect([code, stderr]).toEqual([1, expect.stringContaining('line 2: a text may have up to 100000')]);
});

test('a trained stance model is scored, and judges a discussion that the English one cannot', async () => {
  const labelled = scratchFile('pairs.jsonl', jsonLines(spanishPairs(60)));
  const output = join(scratchFolder(), 'es.model');
  const trained = await runCli(['train', 'stance', labelled, '--output', output]);
  expect(trained.stdout).toMatch(/On 60 held-out examples:\nModel: +macro-F1 [\d.]+.*\nMajority label: /);

  const thread = scratchFile(
    'thread.jsonl',
    jsonLines([
      { type: 'post', id: '1', authorId: 'a', lang: 'es', text: 'el tren de la ciudad' },
      {
        type: 'post',
        id: '2',
        authorId: 'b',
        lang: 'es',
        text: 'el precio de la casa es mentira',
        replyTo: '1',
      },
    ]),
  );
  const [scores, english, discussion] = await Promise.all([
    runCliJson(['evaluate', 'stance', labelled, '--model', output]),
    runCli(['evaluate', 'stance', labelled]),
    runCliJson(['discussion', '1', '--model', output, '--from', thread]),
  ]);
  expect(scores).toMatchObject({ examples: 60, macroF1: 1, languages: ['es'] });
  expect([english.code, english.stderr]).toEqual([
    1,
    expect.stringContaining("60 of 60 examples are not in the model's language"),
  ]);
  expect(discussion.answers).toMatchObject([{ from: '2', to: '1', stance: 'attack' }]);
});
