import type { Command } from 'commander';
import type { ImportReport } from '../../dataset/files.ts';
import { readOptions } from '../../sources/files/options.ts';
import { addFlags } from '../flags.ts';
import { type OutputFormat, outputOptions, printReport } from '../output.ts';
import { withSession, withTerminalFeedback } from '../session.ts';
import { print, printableJson } from '../terminal.ts';

export function addImportCommands(program: Command): void {
  addReadingCommand(program, 'import', 'Read files or folders into Neo4j');
  addReadingCommand(program, 'inspect', 'Say what files or folders hold, without storing anything');

  program
    .command('forget')
    .description('Remove a user and their posts from the graph, for good')
    .argument('<user>', 'A user: id, platform:id or @handle')
    .action((typed: string) =>
      withSession({}, async (session) => {
        const { forget } = await import('../../dataset/forget.ts');
        const { user, posts } = await forget(await session.dataset(), typed);
        print(
          `Removed ${user.platform}:${user.id} and ${posts} ${posts === 1 ? 'post' : 'posts'}. Later imports will leave them out.`,
        );
      }),
    );
}

function addReadingCommand(program: Command, name: 'import' | 'inspect', description: string): void {
  const command = program
    .command(name)
    .description(description)
    .argument('<files...>', '- is standard input');
  const flags = addFlags(command, readOptions);
  const output = addFlags(command, outputOptions);
  command.action((paths: string[]) => {
    const options = withTerminalFeedback(flags.parse());
    const { format } = output.parse();
    return withSession({}, async (session) => {
      const { importFiles, inspectFiles } = await import('../../dataset/files.ts');
      const reading =
        name === 'import'
          ? importFiles(await session.dataset(), paths, options)
          : inspectFiles(paths, options);
      await printImport(await reading, format, name === 'inspect');
    });
  });
}

async function printImport(report: ImportReport, format: OutputFormat, withNotes: boolean): Promise<void> {
  if (format === 'json') return print(printableJson(report));
  const { files, ...counts } = report;
  const results = files.map(({ file, format, rows, posts, skipped }) => ({
    file,
    format,
    rows,
    posts,
    skipped,
  }));
  await printReport({ results, options: {}, warnings: [] }, format);
  if (format === 'csv') return;
  const notes = withNotes ? files.flatMap(({ file, notes }) => notes.map((note) => `${file}: ${note}`)) : [];
  if (notes.length > 0) print(`\n${notes.join('\n')}`);
  const totals = Object.entries(counts).map(([name, count]) => `${count.toLocaleString('en')} ${name}`);
  print(`\n${totals.join(', ')}`);
}
