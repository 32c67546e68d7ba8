import type { Command } from 'commander';
import { z } from 'zod';
import type { LabelReport } from '../../labelling/label.ts';
import { labelOptions } from '../../labelling/schemas.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { LABEL_TASKS, type LabelTask } from '../../model/records.ts';
import { addFlags, commandGroup } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { addDataFlags, withSession } from '../session.ts';
import { notice, print, warn } from '../terminal.ts';
import { inFlags } from '../wording.ts';

const SUBJECTS = { stance: 'answers', sentiment: 'posts' };
const INTERRUPTED = 130;

const flagOptions = labelOptions.extend({
  output: z.string().min(1).optional().describe('With --from: the file that keeps the labels'),
});

export function addLabelCommands(program: Command): void {
  const label = commandGroup(program, 'label', 'Label posts with a heavier model, for every analysis to use');
  for (const task of LABEL_TASKS) addLabelCommand(label.command(task), task);
}

function addLabelCommand(command: Command, task: LabelTask): void {
  command
    .description(`Store the ${task} of ${SUBJECTS[task]}. Run it again to resume`)
    .argument('[query]', 'Only the posts that match, as with --match');
  const flags = addFlags(command, flagOptions);
  const printing = addFlags(command, outputOptions);
  const data = addDataFlags(command);
  async function run(query?: string): Promise<void> {
    if (query !== undefined && flags.given().match)
      throw new SwaygraphError('usage', 'Give a query or --match, not both.');
    const { output, ...options } = flags.parse(query === undefined ? {} : { match: query });
    const [{ format }, { from, read }] = [printing.parse(), data()];
    if (Boolean(from) !== Boolean(output)) {
      throw new SwaygraphError(
        'usage',
        '--from and --output go together: without a graph, a file keeps the labels.',
      );
    }
    const [{ chooseLabeller }, { labelPosts }, { openLabelFile }] = await Promise.all([
      import('../../labelling/choose.ts'),
      import('../../labelling/label.ts'),
      import('../../labelling/label-file.ts'),
    ]);
    // A wrong option is told before the data is read.
    if (!options.clear) chooseLabeller(task, options, {});
    const file = output === undefined ? undefined : await openLabelFile(output);
    const files = from && output && file?.hasLabels ? [...from, output] : from;
    await withSession({ from: files, read }, async (session) => {
      const dataset = await session.dataset();
      await dataset.checkWritable();
      const { corpus } = await dataset.current();
      const context = { ...session.context, signal: session.interruptible(), onNotice: notice };
      const report = await labelPosts(
        corpus,
        file?.store ?? ((facts) => dataset.write([facts])),
        task,
        options,
        context,
      );
      const headline = headlineOf(report, SUBJECTS[task]);
      if (format !== 'table' || report.results.length > 0)
        await printReport(report, format, { headline: () => [headline] });
      else {
        for (const warning of report.warnings) warn(inFlags(warning));
        print(headline);
      }
      if (output && report.labelled > 0) notice(`To use the labels, add ${output} to the files of --from.`);
      if (context.signal.aborted) process.exitCode = INTERRUPTED;
    });
  }
  command.action(run);
}

function headlineOf(
  { labelled, kept, leftOut, removed, remaining, options }: LabelReport,
  subjects: string,
): string {
  if (options.clear) return options.dryRun ? `Labels to remove: ${remaining}` : `Labels removed: ${removed}`;
  if (options.dryRun) return `To label: ${remaining} ${subjects}. Labelled before: ${kept}`;
  const rest = remaining > 0 ? `. Run it again for the other ${remaining}` : '';
  return `Labelled: ${labelled} ${subjects}. Labelled before: ${kept}. Left out: ${leftOut}${rest}`;
}
