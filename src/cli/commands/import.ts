import type { Command } from 'commander';
import { z } from 'zod';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { describeCounts } from '../../model/imports.ts';
import { readOptions } from '../../sources/files/options.ts';
import { addFlags } from '../flags.ts';
import { printImport } from '../import-report.ts';
import { outputOptions, printReport } from '../output.ts';
import { printRemains } from '../remains.ts';
import { withSession, withTerminalFeedback } from '../session.ts';
import { openChosenStore } from '../study-flag.ts';
import { notice, print, printJson, warn } from '../terminal.ts';
import { addInspectCommand } from './inspect.ts';

const importOptions = readOptions.extend({
  adopt: z.boolean().optional().describe('Write into a database that holds other data, and leave that alone'),
});

export function addImportCommands(program: Command): void {
  addImportCommand(program);
  addInspectCommand(program);
  addImportsCommand(program);
  addForgetCommand(program);
}

function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('Read files or folders into Neo4j')
    .argument('<files...>', '- is standard input');
  const flags = addFlags(command, importOptions);
  const output = addFlags(command, outputOptions);
  command.action((paths: string[]) => {
    const options = withTerminalFeedback(flags.parse());
    const { format } = output.parse();
    return withSession({}, async ({ context }) => {
      const { importIntoStudy } = await import('../../dataset/first-import.ts');
      const how = { open: () => openChosenStore(), onNotice: notice, onProgress: context.onProgress };
      const report = await importIntoStudy(paths, options, how);
      report.warnings?.forEach(warn);
      await printImport(report, format);
    });
  });
}

function addImportsCommand(program: Command): void {
  const command = program.command('imports').description('List what came in, when and from where');
  const output = addFlags(command, outputOptions);
  command.action(() => {
    const { format } = output.parse();
    return withSession({}, async (session) => {
      const { listImports } = await import('../../dataset/imports.ts');
      await printReport(await listImports(await session.dataset()), format);
    });
  });

  const undo = command
    .command('undo')
    .description('Remove what only that import brought')
    .argument('<id>', 'As `imports` lists it');
  const undoOutput = addFlags(undo, outputOptions);
  undo.action((typed: string) => {
    if (!/^\d{1,15}$/.test(typed))
      throw new SwaygraphError(
        'usage',
        `${quote(typed)} is not the id of an import. \`swaygraph imports\` lists them.`,
      );
    const { format } = undoOutput.parse(output.given());
    return withSession({}, async (session) => {
      const report = await (await session.dataset()).undo(Number(typed));
      if (format === 'json') return printJson(report);
      const { id, source, removed, warnings } = report;
      if (format === 'csv')
        return printReport({ results: [{ id, source, ...removed }], options: {}, warnings }, format);
      print(`Undid import ${id} and removed ${describeCounts(removed)}.`);
      warnings.forEach(warn);
    });
  });
}

function addForgetCommand(program: Command): void {
  program
    .command('forget')
    .description('Remove a user and their posts from the graph, for good')
    .argument('<user>', 'A user: id, platform:id or @handle')
    .action((typed: string) =>
      withSession({}, async (session) => {
        const { forget } = await import('../../dataset/forget.ts');
        const { user, posts, remains } = await forget(await session.dataset(), typed);
        print(
          `Removed ${user.platform}:${user.id} and ${posts} ${posts === 1 ? 'post' : 'posts'}. Later imports will leave them out.`,
        );
        printRemains('Their data', remains);
      }),
    );
}
