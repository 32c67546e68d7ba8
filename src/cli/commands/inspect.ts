import type { Command } from 'commander';
import type { PostRecord } from '../../model/records.ts';
import type { FileReport } from '../../sources/files/index.ts';
import { readOptions } from '../../sources/files/options.ts';
import { addFlags } from '../flags.ts';
import { printImport } from '../import-report.ts';
import { outputOptions } from '../output.ts';
import { withSession, withTerminalFeedback } from '../session.ts';
import { print } from '../terminal.ts';

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('Say what files or folders hold, and how each column is read, without storing anything')
    .argument('<files...>', '- is standard input');
  const flags = addFlags(command, readOptions);
  const output = addFlags(command, outputOptions);
  command.action((paths: string[]) => {
    const options = withTerminalFeedback(flags.parse());
    const { format } = output.parse();
    return withSession({}, async () => {
      const { inspectFiles } = await import('../../dataset/files.ts');
      const report = await inspectFiles(paths, options);
      if (format === 'table') await printDetails(report.files);
      await printImport(report, format);
    });
  });
}

/** A folder of exports from one tool would show the same table many times over. */
async function printDetails(files: FileReport[]): Promise<void> {
  const { formatTable } = await import('../table.ts');
  const firstWith = new Map<string, string>();
  for (const { file, format, platform, columns, samples = [], notes } of files) {
    const layout = JSON.stringify([format, columns?.map(({ name, field }) => [name, field])]);
    const twin = firstWith.get(layout);
    firstWith.set(layout, twin ?? file);
    const lines = [`${file}: ${format}${twin ? `, read as ${twin} is` : ''}`];
    if (platform && !twin)
      lines.push(`platform: ${platform.name}${platform.isAssumed ? ', assumed' : ''} (${platform.reason})`);
    lines.push(...notes);
    if (columns && !twin) {
      const rows = columns.map(({ name, field, reason }) => ({
        column: name,
        field: field ?? '(unused)',
        reason,
      }));
      lines.push('', formatTable(rows));
    }
    if (!twin) for (const post of samples) lines.push('', ...describe(post));
    print(`${lines.join('\n')}\n`);
  }
}

/** One line for each field that the post has. */
function describe({ type: _, ...post }: PostRecord): string[] {
  const filled = Object.entries(post).filter(([, value]) => value !== undefined && String(value) !== '');
  return filled.map(
    ([field, value]) => `  ${field.padEnd(10)}${[value].flat().join(' ').replace(/\s+/g, ' ')}`,
  );
}
