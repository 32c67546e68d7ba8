import type { Command } from 'commander';
import { z } from 'zod';
import {
  languageOption,
  TASKS,
  type Task,
  trainClassifierOptions,
  trainEntitiesOptions,
} from '../../analyses/text/schemas.ts';
import { labellerShape } from '../../labelling/schemas.ts';
import { addFlags, commandGroup } from '../flags.ts';
import { type OutputFormat, outputOptions, printReport } from '../output.ts';
import { notice } from '../terminal.ts';
import type { Scored } from '../text-models.ts';
import { addAnnotateCommand } from './annotate.ts';
import { addLabelCommands } from './label.ts';

const FILES: Record<Task, string> = {
  stance: 'JSON Lines or CSV with parent, reply and stance, or entailment XML',
  sentiment: 'JSON Lines or CSV with text and sentiment',
  entities: 'CoNLL, or JSON Lines with text and entities',
};

const USED_BY: Record<Task, string> = {
  stance: 'discussion --model',
  sentiment: 'annotate --sentiment-model',
  entities: 'annotate --entity-model',
};

const evaluateOptions = z.strictObject({
  model: z
    .string()
    .min(1)
    .optional()
    .describe('A file from `train`, instead of the English model that ships'),
  lang: languageOption,
});

const evaluateByOptions = z.strictObject({
  ...labellerShape,
  ...evaluateOptions.shape,
  model: evaluateOptions.shape.model.describe(
    'A file from `train`; for llm, the model’s name at its address',
  ),
});

export function addTextCommands(program: Command): void {
  addAnnotateCommand(program);
  addLabelCommands(program);
  const train = commandGroup(program, 'train', 'Train a model on your own labelled posts');
  const evaluate = commandGroup(program, 'evaluate', 'Measure how good a model is');
  for (const task of TASKS) {
    addTrainCommand(train.command(task), task);
    addEvaluateCommand(evaluate.command(task), task);
  }
}

function addTrainCommand(command: Command, task: Task): void {
  command
    .description(`Train a model of ${task}, and score it on held-out examples`)
    .argument('<file>', FILES[task]);
  const output = z.string().min(1).default(`${task}.model`).describe('Where to save the model');
  const settings = task === 'entities' ? trainEntitiesOptions : trainClassifierOptions;
  const flags = addFlags(command, z.strictObject({ output, ...settings.shape }));
  const printing = addFlags(command, outputOptions);
  command.action(async (path: string) => {
    const [options, { format }] = [flags.parse(), printing.parse()];
    const { textModels } = await import('../text-models.ts');
    const report = textModels[task].train(path, options);
    await printScores(report, format, 'held-out examples');
    notice(
      `Saved a model for ${report.languages.join(', ')}. Use it with ${USED_BY[task]} ${options.output}`,
    );
  });
}

function addEvaluateCommand(command: Command, task: Task): void {
  command.description(`Score a model of ${task} on labelled posts`).argument('<file>', FILES[task]);
  const flags = addFlags(command, task === 'entities' ? evaluateOptions : evaluateByOptions);
  const printing = addFlags(command, outputOptions);
  command.action(async (path: string) => {
    const [options, { format }] = [flags.parse(), printing.parse()];
    const { evaluateBy, textModels } = await import('../text-models.ts');
    const isHeavier = task !== 'entities' && ['by', 'url', 'concurrency'].some((name) => name in options);
    const report = isHeavier
      ? await evaluateBy(task, path, options)
      : textModels[task].evaluate(path, options);
    await printScores(report, format, 'examples');
  });
}

function listScores(scores: Record<string, number>): string {
  return Object.entries(scores)
    .map(([name, score]) => `${name} ${score.toFixed(3)}`)
    .join(', ');
}

function overallLines(report: Scored): string[] {
  if ('f1' in report)
    return [listScores({ F1: report.f1, precision: report.precision, recall: report.recall })];
  const [model, majority] = [report, report.majority].map(({ macroF1, macroRecall, accuracy }) =>
    listScores({ 'macro-F1': macroF1, 'macro recall': macroRecall, accuracy }),
  );
  return [`Model:          ${model}`, `Majority label: ${majority}`];
}

function printScores(report: Scored, format: OutputFormat, scoredOn: string): Promise<void> {
  const heading = `On ${report.examples.toLocaleString('en')} ${scoredOn}:`;
  return printReport(report, format, { headline: () => [heading, ...overallLines(report)] });
}
