import type { Command } from 'commander';
import { z } from 'zod';
import { discussionOptions } from '../../analyses/discussions/schemas.ts';
import { analysisNamed } from '../../catalogue/index.ts';
import { toFacts } from '../../model/to-facts.ts';
import { systemClock } from '../../runtime/clock.ts';
import { threadOptions } from '../../sources/collect/threads/thread.ts';
import { addFlags } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { withSession } from '../session.ts';
import { notice } from '../terminal.ts';

const fetchOptions = threadOptions.extend({
  store: z.boolean().default(true).describe('Store the thread in Neo4j; without that, no database is needed'),
});
const judgingOptions = discussionOptions.pick({
  rule: true,
  support: true,
  program: true,
  model: true,
  limit: true,
});

export function addFetchCommand(program: Command): void {
  const command = program
    .command('fetch')
    .description('Download a whole conversation, store it and judge it')
    .argument('<url>', 'Of any post in it, on Bluesky, Mastodon, X or Reddit');
  const flags = addFlags(command, fetchOptions);
  const judging = addFlags(command, judgingOptions);
  const output = addFlags(command, outputOptions);

  command.action(async (url: string) => {
    const { store, ...settings } = flags.parse();
    const options = judging.parse();
    const { format } = output.parse();
    const download = (await import('../../sources/collect/threads/index.ts')).planFetch(url, settings);
    await withSession({}, async (session) => {
      // Neo4j is opened first, so that no post is paid for and then lost.
      const dataset = store ? await session.dataset() : undefined;
      const { post, posts, records, holes } = await download({ clock: systemClock, onNotice: notice });
      const facts = toFacts(records);
      await dataset?.write([facts]);
      notice(`${store ? 'Stored' : 'Fetched'} ${posts.toLocaleString('en')} posts.`);

      const { corpusFromFacts } = await import('../../corpus/builder.ts');
      const corpus = dataset ? (await dataset.current()).corpus : await corpusFromFacts([facts]);
      const analysis = analysisNamed('discussion');
      const report = await (await analysis.load())(corpus, { ...options, post }, session.context);
      const warnings = [...holes.map((hole) => `The thread may be incomplete: ${hole}.`), ...report.warnings];
      await printReport({ ...report, warnings }, format, analysis);
    });
  });
}
