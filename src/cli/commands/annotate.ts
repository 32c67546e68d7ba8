import type { Command } from 'commander';
import { z } from 'zod';
import type { Annotation } from '../../analyses/text/annotate.ts';
import { annotateOptions } from '../../analyses/text/schemas.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { MAX_TEXT_LENGTH } from '../../model/labels.ts';
import { addFlags } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { notice } from '../terminal.ts';

/** The report is built whole, and its JSON must fit in one string. */
const MAX_INPUT_MEBIBYTES = 32;
const MAX_LINES = 500_000;

const modelOption = z.string().min(1).optional();
const flagOptions = annotateOptions.extend({
  sentimentModel: modelOption.describe('A file from `train sentiment`'),
  entityModel: modelOption.describe('A file from `train entities`'),
});

export function addAnnotateCommand(program: Command): void {
  const command = program
    .command('annotate')
    .description('Find the sentiment and the named entities of texts')
    .argument('[texts...]', 'Without any, each line of standard input is a text');
  const flags = addFlags(command, flagOptions);
  const output = addFlags(command, outputOptions);
  command.action(async (given: string[]) => {
    const { sentimentModel, entityModel, ...options } = flags.parse();
    const { format } = output.parse();
    const { annotateAll, loadEntityModel, loadSentimentModel } = await import('../../analyses/text/index.ts');
    const models = { sentiment: loadSentimentModel(sentimentModel), entities: loadEntityModel(entityModel) };
    const isPiped = given.length === 0 || given.join() === '-';
    const report = annotateAll(isPiped ? linesOf(await readInput()) : given, options, models);
    await printReport(report, format, { table: () => report.results.map(tableRow) });
  });
}

async function readInput(): Promise<string> {
  if (process.stdin.isTTY) notice('Type a text a line, and end with Ctrl-D.');
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of process.stdin) {
    bytes += chunk.length;
    if (bytes > MAX_INPUT_MEBIBYTES * 2 ** 20) throw tooMuch(`${MAX_INPUT_MEBIBYTES} MiB`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function tooMuch(limit: string): SwaygraphError {
  return new SwaygraphError('input', `Standard input has more than ${limit}: annotate it in parts.`);
}

/** Blank lines are kept, so that row n is always line n. */
function linesOf(input: string): string[] {
  const lines = input.split(/\r?\n/, MAX_LINES + 2);
  if (lines.at(-1) === '') lines.pop();
  if (lines.length > MAX_LINES) throw tooMuch(`${MAX_LINES} lines`);
  const long = lines.findIndex((line) => line.length > MAX_TEXT_LENGTH);
  if (long < 0) return lines;
  throw new SwaygraphError(
    'input',
    `Standard input, line ${long + 1}: a text may have up to ${MAX_TEXT_LENGTH} characters.`,
  );
}

function tableRow({ text, lang, sentiment, entities }: Annotation) {
  const names = entities.map(({ start, end, type }) => `${text.slice(start, end)} (${type})`);
  return { lang, sentiment: sentiment ?? 'unknown', entities: names, text };
}
