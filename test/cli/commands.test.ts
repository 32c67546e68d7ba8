import { expect, test } from 'vitest';
import { formatTable } from '../../src/cli/table.ts';
import { printableJson } from '../../src/cli/terminal.ts';
import { runCli, runCliJson, spawnServer } from '../support/cli.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';

const MOVING = 'a\x1b[2J\x9b1A\r\u202eb';
const CONTROLS = ['\x1b', '\x9b', '\r', '\u202e'];
const posts = () =>
  scratchFile(
    'posts.jsonl',
    `${jsonLines([
      { type: 'user', id: '1', handle: MOVING },
      { type: 'post', id: '10', authorId: '1', text: `#rain ${MOVING}`, likes: 1 },
    ])}not json\n`,
  );

test('results go to standard output, a skipped row to standard error, and no control reaches either', async () => {
  const { code, stdout, stderr } = await runCli(['influencers', 'rain', '--from', posts()]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Topic: #rain\n\nuser +score/);
  expect(stderr).toMatch(/posts\.jsonl:3: skipped/);
  expect(CONTROLS.filter((control) => (stdout + stderr).includes(control))).toEqual([]);
});

test('flags become typed options, and JSON keeps text whole', async () => {
  const report = await runCliJson([
    'influencers',
    '#Rain',
    '--weights',
    '0,1,0',
    '--min-shared-users',
    '1',
    '--from',
    posts(),
  ]);
  expect(report).toMatchObject({
    results: [{ handle: MOVING, score: 1 }],
    options: { weights: [0, 1, 0], minSharedUsers: 1 },
  });
  expect(CONTROLS.filter((control) => printableJson(report).includes(control))).toEqual([]);
});

test.each([
  [['influencers', 'rain', '--limt', '3'], 2, /unknown option '--limt'/],
  [['influencers', 'rain', '--user-weight', '2'], 2, /--user-weight: Too big/],
  [['influencers', 'rain', '--engine', 'cypher'], 2, /cannot take --from/],
  [['reach', '--data', 'tables'], 2, /go with --engine spark/],
  [['influencers', 'rai'], 1, /Did you mean #rain/],
])('%j exits with %i', async (args, code, message) => {
  expect(await runCli([...args, '--from', posts()])).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a table cuts prose to the width, and never an id', () => {
  const table = formatTable([{ id: '1'.repeat(30), score: 0.5, text: '雨 and more '.repeat(9) }], 64);
  expect(table.split('\n')[1]).toBe(`${'1'.repeat(30)}  0.5000  雨 and more 雨 and more…`);
});

test('without Java, start says what is missing and serves the demo from memory; a taken port is named', async () => {
  const env = { PATH: scratchFolder(), JAVA_HOME: '' };
  const { url, output, child, ended } = await spawnServer(['start'], { env });
  expect(output.stderr).toMatch(/needs Java 17 or newer.*apt install.*from memory/s);
  expect((await (await fetch(`${url}/v1/topics/heatpumps/influencers`)).json()).results[0].handle).toBe(
    'flow_temp_fern',
  );

  const second = await runCli(['serve', '--port', new URL(url).port, '--from', posts()]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/port is in use/) });

  child.kill('SIGTERM');
  expect(await ended).toMatchObject({ code: 0, stdout: expect.stringContaining('@flow_temp_fern') });
});
