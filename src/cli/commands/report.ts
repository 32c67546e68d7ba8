import { resolve } from 'node:path';
import type { Command } from 'commander';
import { SwaygraphError } from '../../model/errors.ts';
import { writeText } from '../../output/export/format.ts';
import { reportOptions } from '../../output/report/schemas.ts';
import { addFlags } from '../flags.ts';
import { addDataFlags, withSession } from '../session.ts';
import { notice, warn } from '../terminal.ts';

const NAMES_FILES = 'The report’s command names the --from files. Check that their names give nobody away.';

export function addReportCommand(program: Command): void {
  const command = program
    .command('report')
    .description('Write a topic’s report as one HTML file, which opens offline and prints')
    .argument('<topic>', reportOptions.shape.tag.description)
    .requiredOption('--output <file>', 'The file to write; - is standard output');
  const flags = addFlags(command, reportOptions, { except: ['tag'] });
  const data = addDataFlags(command);

  command.action((tag: string, { output }: { output: string }) => {
    const options = flags.parse({ tag });
    const choice = data();
    if (output !== '-' && choice.from?.some((path) => resolve(path) === resolve(output)))
      throw new SwaygraphError('usage', `--output would replace ${output}, which --from reads.`);
    return withSession(choice, async (session) => {
      const [{ reportOn }, dataset] = await Promise.all([
        import('../../output/report/report.ts'),
        session.dataset(),
      ]);
      const { html, warnings } = await reportOn(dataset, options, { ...session.context, output });
      await writeText(output, [html]);
      for (const warning of warnings) warn(warning);
      if (choice.from && (await dataset.isPseudonymous())) warn(NAMES_FILES);
      if (output !== '-') notice(`Wrote ${output}`);
    });
  });
}
