import type { Command } from 'commander';
import { z } from 'zod';
import { discussionOptions } from '../../analyses/discussions/schemas.ts';
import { analysisNamed } from '../../catalogue/index.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { toFacts } from '../../model/to-facts.ts';
import { systemClock } from '../../runtime/clock.ts';
import { threadOptions } from '../../sources/collect/threads/thread.ts';
import { readOptions } from '../../sources/files/options.ts';
import { countdown } from '../countdown.ts';
import { addFlags } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { withSession } from '../session.ts';
import { notice } from '../terminal.ts';

const fetchOptions = threadOptions.extend({
  store: z.boolean().default(true).describe('Store the thread in Neo4j; without that, no database is needed'),
  pseudonymize: readOptions.shape.pseudonymize,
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
    const { store, pseudonymize, ...settings } = flags.parse();
    if (pseudonymize && !store)
      throw new SwaygraphError('usage', '--pseudonymize is for what is stored, so not with --no-store.');
    const options = judging.parse();
    const { format } = output.parse();
    const download = (await import('../../sources/collect/threads/index.ts')).planFetch(url, settings);
    await withSession({}, async (session) => {
      const dataset = store ? await session.dataset() : undefined;
      // First, so that no post is paid for and then lost.
      await dataset?.checkWritable({ pseudonymize });
      const around = { clock: systemClock, onNotice: notice, onWait: countdown(session) };
      const { post, posts, server, records, holes, warnings: notes } = await download(around);
      const seenAt = new Date().toISOString();
      const facts = toFacts(records.map((record) => ({ ...record, seenAt })));
      const written = await dataset?.write([facts], { source: `fetch ${server}`, pseudonymize });
      notice(`${store ? 'Stored' : 'Fetched'} ${posts.toLocaleString('en')} posts.`);

      const { corpusFromFacts } = await import('../../corpus/builder.ts');
      const corpus = dataset ? (await dataset.current()).corpus : await corpusFromFacts([facts]);
      const analysis = analysisNamed('discussion');
      const key = dataset ? (await dataset.storedKeys())(post) : post;
      const report = await (await analysis.load())(corpus, { ...options, post: key }, session.context);
      const warnings = [
        ...holes.map((hole) => `The thread may be incomplete: ${hole}.`),
        ...notes,
        ...(written?.warnings ?? []),
        ...report.warnings,
      ];
      await printReport({ ...report, warnings }, format, analysis);
    });
  });
}
