import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { SwaygraphError } from '../../model/errors.ts';
import { addFlags } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { printRemains } from '../remains.ts';
import { notice, print, warn } from '../terminal.ts';

const studies = () => import('../../dataset/studies.ts');

export function addStudyCommands(program: Command): void {
  const group = program.command('study').description('Keep a graph of its own for each question');

  const list = group.command('list').description('List the studies');
  const output = addFlags(list, outputOptions);
  list.action(async () => {
    const { format } = output.parse();
    const report = await (await studies()).listStudies({ onNotice: notice });
    await printReport({ ...report, options: {} }, format);
  });

  group
    .command('use')
    .description('Work on this study whenever a command names none')
    .argument('<name>')
    .action(async (typed: string) => {
      const name = await (await studies()).useStudy(typed);
      print(`Commands now work on the study ${name}.`);
      const { SWAYGRAPH_STUDY } = process.env;
      if (SWAYGRAPH_STUDY && SWAYGRAPH_STUDY.toLowerCase() !== name)
        warn(`SWAYGRAPH_STUDY is set to ${SWAYGRAPH_STUDY}, and comes first.`);
    });

  group
    .command('remove')
    .description('Delete a study for good: its graph, pseudonym key, caches and raw files')
    .argument('<name>')
    .option('-y, --yes', 'Do not ask first')
    .action(remove);
}

async function remove(typed: string, { yes = false }): Promise<void> {
  const { name, run } = await (await studies()).planRemoval(typed);
  const question = `Delete the study ${name} for good, with its graph and its pseudonym key? [y/N] `;
  if (!yes && !/^y(?:es)?$/i.test(await ask(question)))
    throw new SwaygraphError('usage', 'Nothing was removed. Answer y, or give --yes.');
  const remains = await run();
  print(`Removed the study ${name}.`);
  printRemains('Its data', remains);
}

/** The first line of standard input; empty when there is none. */
async function ask(question: string): Promise<string> {
  process.stderr.write(process.stdin.isTTY ? question : `${question}\n`);
  const lines = createInterface({ input: process.stdin });
  const { value = '' } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  return value.trim();
}
