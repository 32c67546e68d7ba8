import type { Command } from 'commander';
import type { Analysis } from '../../catalogue/analysis.ts';
import { catalogue } from '../../catalogue/index.ts';
import { shapeOf } from '../../catalogue/text-options.ts';
import { askByName } from '../../engines/engine.ts';
import { addEngineFlags } from '../engine-flags.ts';
import { addFlags, commandGroup } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { addDataFlags, withSession } from '../session.ts';

/** What `evaluate` means by itself. */
const DEFAULT_EVALUATION = 'evaluate topics';

/** A command for each entry of the catalogue. */
export function addAnalysisCommands(program: Command): void {
  for (const analysis of catalogue) {
    const [name, subcommand] = analysis.name.split(' ');
    const parent = subcommand
      ? commandGroup(program, name, 'Measure the quality of a ranking or a model')
      : program;
    const isDefault = analysis.name === DEFAULT_EVALUATION;
    configure(parent.command(subcommand ?? name, { isDefault }), analysis);
  }
}

function configure(command: Command, analysis: Analysis): void {
  const { subject } = analysis;
  command.description(analysis.summary);
  if (subject) {
    const { isRequired, description } = shapeOf(analysis.options.shape[subject]);
    const name = subject === 'match' ? 'query' : subject;
    command.argument(isRequired ? `<${name}>` : `[${name}]`, description);
  }
  const flags = addFlags(command, analysis.options, {
    except: subject && subject !== 'match' ? [subject] : [],
  });
  const output = addFlags(command, outputOptions);
  const data = addDataFlags(command);
  const openEngine = addEngineFlags(command);

  command.action(() => {
    const [argument] = command.args;
    let options = flags.parse(subject && argument !== undefined ? { [subject]: argument } : {});
    // Where the argument is a query, `--match` narrows it further.
    const { match } = flags.given();
    if (subject === 'match' && argument !== undefined && match !== undefined) {
      options = flags.parse({ match: `(${argument}) (${flags.parse().match})` });
    }
    const { format } = output.parse();
    return withSession(data(), async (session) => {
      const engine = await openEngine(session);
      const report = await askByName(engine, analysis.name, options, session.context);
      await printReport(report, format, analysis);
    });
  });
}
