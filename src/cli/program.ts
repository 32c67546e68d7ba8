import { Command } from 'commander';
import { VERSION } from '../runtime/version.ts';
import { addAnalysisCommands } from './commands/analyses.ts';
import { addCypherCommand } from './commands/cypher.ts';
import { addDbCommands } from './commands/db.ts';
import { addDemoCommands } from './commands/demo.ts';
import { addExportCommand } from './commands/export.ts';
import { addImportCommands } from './commands/import.ts';
import { addPublishCommand } from './commands/publish.ts';
import { addReportCommand } from './commands/report.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSparkCommands } from './commands/spark.ts';
import { addStreamCommands } from './commands/streams.ts';
import { addStudyCommands } from './commands/study.ts';
import { addTextCommands } from './commands/text.ts';
import { printable } from './terminal.ts';

const GROUPS = {
  'Getting data in and out:': [
    addImportCommands,
    addStreamCommands,
    addExportCommand,
    addPublishCommand,
    addStudyCommands,
  ],
  'Analyses:': [addAnalysisCommands, addTextCommands, addReportCommand, addCypherCommand],
  'Servers:': [addDemoCommands, addServeCommand, addDbCommands, addSparkCommands],
};

export function createProgram(): Command {
  const program = new Command('swaygraph')
    .description('Who and what moves a topic on social media')
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    // `help COMMAND` works, but needs no group of its own in the list.
    .configureHelp({ visibleCommands: (command) => [...command.commands] })
    .exitOverride();
  for (const [heading, adders] of Object.entries(GROUPS)) {
    program.commandsGroup(heading);
    for (const add of adders) add(program);
  }
  return program;
}
