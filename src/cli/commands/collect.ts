import { existsSync, readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { z } from 'zod';
import type { CollectProgress, CollectReport } from '../../live/collect/schemas.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { collectOptions, NETWORK_NAMES } from '../../sources/collect/options.ts';
import { readOptions } from '../../sources/files/options.ts';
import { countdown } from '../countdown.ts';
import { addFlags } from '../flags.ts';
import { type OutputFormat, outputOptions, printReport } from '../output.ts';
import { type Session, withSession } from '../session.ts';
import { notice, print, printJson, showProgress, warn } from '../terminal.ts';
import { inFlags } from '../wording.ts';

const commandOptions = collectOptions.extend({
  output: z
    .string()
    .regex(/\.(?:jsonl|ndjson|json)$/i, 'expected the name of a .jsonl file')
    .optional()
    .describe('Append the records to this .jsonl file instead; no database is needed'),
  pseudonymize: readOptions.shape.pseudonymize,
});
const EXIT_CODES: Partial<Record<CollectReport['endedBy'], number>> = { failure: 1, stop: 130 };

export function addCollectCommand(program: Command): void {
  const command = program
    .command('collect')
    .description('Collect past posts from a network, with their profiles, threads, reposts and follows')
    .argument('<network>', NETWORK_NAMES.join(', '))
    .argument('[query]', 'Words, "a phrase", OR, -not, #tag, from:user, r/forum, …');
  const flags = addFlags(command, commandOptions, { except: ['network', 'query'] });
  const printing = addFlags(command, outputOptions);
  command.action((network: string, query: string | undefined) => {
    const users = (flags.given().users as string[] | undefined)?.flatMap(namesIn);
    const options = flags.parse({ network, query, users });
    const { format } = printing.parse();
    return withSession({}, async (session) => {
      const report = await collect(session, options);
      await printCollected({ ...report, warnings: report.warnings.map(inFlags) }, format);
      process.exitCode = EXIT_CODES[report.endedBy];
    });
  });
}

async function collect(
  session: Session,
  { output, pseudonymize, ...settings }: z.output<typeof commandOptions>,
) {
  const { Collection, intoDataset, intoFile } = await import('../../live/collect/index.ts');
  const showWait = countdown(session);
  function onProgress({ posts, follows, reached, waiting }: CollectProgress): void {
    showWait(waiting ? { host: waiting.host, untilMs: Date.parse(waiting.until) } : undefined);
    const parts = [
      counted({ posts }),
      follows > 0 && counted({ follows }),
      reached && `back to ${reached.slice(0, 16)}`,
    ];
    if (!waiting) showProgress(parts.filter(Boolean).join(', '));
  }
  const collection = new Collection(settings, {
    signal: session.interruptible(),
    onNotice: notice,
    onProgress,
  });
  return collection.run(
    output ? intoFile(output, { pseudonymize }) : intoDataset(await session.dataset(), { pseudonymize }),
  );
}

/** A handle, or a file with one on each line. In a file, `#` begins a comment. */
function namesIn(typed: string): string[] {
  if (existsSync(typed) && !statSync(typed).isDirectory()) {
    const lines = readFileSync(typed, 'utf8').split('\n');
    return lines.flatMap((line) => /^\s*([^\s#,]+)/.exec(line)?.[1] ?? []);
  }
  if (/\.(?:txt|csv)$|^\.{0,2}\/(?!u\/)/i.test(typed))
    throw new SwaygraphError('usage', `--users: there is no file ${typed}`);
  return [typed];
}

async function printCollected(report: CollectReport, format: OutputFormat): Promise<void> {
  const { endedBy, period, leftOut, refreshed, cost, warnings, ...counts } = report;
  for (const warning of warnings) warn(warning);
  if (format === 'json') return printJson(report);
  if (format === 'csv')
    return printReport({ results: [{ ...counts, ...period }], options: {}, warnings: [] }, format);
  const { privatePosts, hiddenAccounts, hiddenPosts } = leftOut;
  const covered = period
    ? `Covers ${period.since ? `${period.since} to` : 'all that the network gives up to'} ${period.until}.`
    : 'No period is covered whole yet.';
  const lines = [
    counted(counts),
    refreshed
      ? `${counted({ edited: refreshed.edited, deleted: refreshed.deleted, 'accounts no longer active': refreshed.inactiveAccounts })}.`
      : covered,
    privatePosts > 0 && `Left out as private: ${counted({ posts: privatePosts })}.`,
    hiddenAccounts > 0 &&
      `Left out for asking not to be shown or indexed: ${counted({ accounts: hiddenAccounts, posts: hiddenPosts })}.`,
    cost &&
      `X bills about $${cost.dollars.toFixed(2)} for ${counted({ posts: cost.posts, users: cost.users })}.`,
    endedBy === 'stop' && 'Interrupted. The same command goes on from here.',
  ];
  print(lines.filter(Boolean).join('\n'));
}

function counted(counts: Record<string, number>): string {
  return Object.entries(counts)
    .map(([name, count]) => `${count.toLocaleString('en')} ${name}`)
    .join(', ');
}
