import type { Command } from 'commander';
import { analysisNamed } from '../../catalogue/index.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import { openEngine } from '../../engines/engine.ts';
import { serverOptions } from '../../http/options.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { packageFile } from '../../runtime/package-files.ts';
import { addFlags } from '../flags.ts';
import { printReport } from '../output.ts';
import { serveUntilStopped } from '../serving.ts';
import { type Session, withSession } from '../session.ts';
import { notice, print } from '../terminal.ts';

const DEBATE_STUDY = 'debate';
const DEBATE_FILE = packageFile('seed/debate.jsonl');
const DEBATE_TOUR = [
  'influencers bikelanes',
  'coordination',
  'influencers bikelanes --discount coordinated',
  'communities --polarization',
  'cascades',
];

const demo = () => import('../../dataset/demo.ts');

export function addDemoCommands(program: Command): void {
  const start = program.command('start').description('Serve, with the demo data when the graph is new');
  const flags = addFlags(start, serverOptions);
  start.action(() => {
    const options = flags.parse();
    return withSession({}, async (session) => {
      const dataset = await openWithDemo(session);
      await printLeaders(dataset);
      await serveUntilStopped(session, dataset, options);
    });
  });

  const group = program.command('demo').description('Add or remove the demo data');
  group
    .command('load')
    .description('Add it to the graph')
    .action(() =>
      withSession({}, async (session) => {
        await (await demo()).loadDemo(await session.store());
        print('The demo data is in the graph, under the platform "demo".');
      }),
    );
  group
    .command('debate')
    .description(`Make the study "${DEBATE_STUDY}": two camps, and a campaign that games a ranking`)
    .action(() => withSession({ study: program.opts().study ?? DEBATE_STUDY }, loadDebate));
  group
    .command('remove')
    .description('Take it out of the graph, and nothing else')
    .action(() =>
      withSession({}, async (session) => {
        await (await demo()).removeDemo(await session.store());
        print('The demo data is out of the graph.');
      }),
    );
}

async function loadDebate(session: Session): Promise<void> {
  const tour = (flag: string) => DEBATE_TOUR.map((command) => `  swaygraph ${command} ${flag}`).join('\n');
  const store = await session.store().catch((error) => {
    if (!(error instanceof SwaygraphError)) throw error;
    const advice = `These need no study:\n${tour(`--from ${JSON.stringify(DEBATE_FILE)}`)}`;
    throw new SwaygraphError(error.kind, `${error.message}\n${advice}`, { cause: error });
  });
  const { importFiles } = await import('../../dataset/files.ts');
  await importFiles(await session.dataset(), [DEBATE_FILE]);
  print(
    `The invented debate is in the study "${store.study.name}". Try:\n${tour(`--study ${store.study.name}`)}`,
  );
}

async function openWithDemo(session: Session): Promise<Dataset> {
  const { demoInMemory, loadDemo, wantsDemo } = await demo();
  try {
    await session.store();
  } catch (error) {
    if (process.env.NEO4J_URI || !(error instanceof SwaygraphError) || error.kind !== 'unavailable')
      throw error;
    notice(`${error.message}\nUntil then, the demo is served from memory, and nothing is saved.\n`);
    return demoInMemory();
  }
  if (await wantsDemo(await session.store())) {
    notice('Loading the demo data: invented accounts and posts. `swaygraph demo remove` takes it out again.');
    await loadDemo(await session.store());
  }
  return session.dataset({ watch: true });
}

async function printLeaders(dataset: Dataset): Promise<void> {
  const engine = await openEngine('local', async () => dataset);
  const [busiest] = (await engine.ask('hashtags', { limit: 1 })).results;
  if (!busiest) return;
  const report = await engine.ask('influencers', { tag: busiest.hashtag, limit: 5 });
  print(`\nWho leads #${busiest.hashtag}?`);
  await printReport(report, 'table', analysisNamed('influencers'));
  print('');
}
