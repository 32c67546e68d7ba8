import { mkdir, readdir, rm } from 'node:fs/promises';
import { clearDraft } from '../local/draft.ts';
import { stopIdleServers, stopIfIdle } from '../local/idle.ts';
import { takeLease } from '../local/leases.ts';
import { countLocalPosts } from '../local/post-count.ts';
import { processIn } from '../local/process.ts';
import {
  portsFor,
  runningServer,
  serverFolder,
  startLocalServer,
  stopLocalServer,
  withServerAlone,
} from '../local/server.ts';
import { readState } from '../local/settings.ts';
import { Store, withStore } from '../store.ts';
import { allStudyNames, requireStudy, type StudyHost } from './host.ts';
import {
  DEFAULT_STUDY,
  isStudyName,
  type Study,
  studiesFolder,
  studyNamed,
  usualStudyName,
} from './study.ts';

/** Enough to go back and forth between two studies without a wait. */
const IDLE_SERVERS = 2;

/** Studies on this machine: a Neo4j each, since the Community edition holds one database. */
export class LocalStudies implements StudyHost {
  private readonly onNotice?: (message: string) => void;

  constructor(onNotice?: (message: string) => void) {
    this.onNotice = onNotice;
  }

  async names(): Promise<string[]> {
    const entries = await readdir(studiesFolder()).catch((error) => {
      if (error.code !== 'ENOENT') throw error;
      return [];
    });
    return entries.filter((name) => isStudyName(name) && name !== DEFAULT_STUDY);
  }

  async create({ folder }: Study): Promise<void> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
  }

  async open(study: Study): Promise<Store> {
    const release = await takeLease(serverFolder(study.folder));
    const onClose = async () => {
      await release();
      await this.keepIdle(IDLE_SERVERS);
    };
    try {
      const { connection } = (await runningServer(study.folder)) ?? (await this.start(study));
      return new Store(connection, { study, onClose });
    } catch (error) {
      await release();
      throw error;
    }
  }

  async countPosts(study: Study): Promise<number> {
    const running = await runningServer(study.folder);
    const count = (store: Store) => countLocalPosts(serverFolder(study.folder), store);
    if (running) return withStore(running.connection, count);
    const state = await readState(serverFolder(study.folder));
    const known = state ? state.posts : 0;
    if (known !== undefined) return known;
    // It was not counted when it stopped, so it is started once to be counted.
    const store = await this.open(study);
    const posts = await count(store).finally(() => store.close());
    if (await stopIfIdle(study.folder)) this.noteStop(study.name);
    return posts;
  }

  drop(study: Study): Promise<void> {
    return withServerAlone(study.folder, async (folder) => {
      await processIn(folder).stop((await readState(folder))?.pid);
      await clearDraft(folder);
      await rm(folder, { recursive: true, force: true });
    });
  }

  /** Stops the named study's server. Without a name: the usual study's, and every other that is idle. */
  async stop(name?: string): Promise<{ wasRunning: boolean; inUse: string[] }> {
    const study = studyNamed(name ?? (await usualStudyName()));
    if (name) await requireStudy(this, study);
    const wasRunning = await stopLocalServer(study.folder);
    if (name) return { wasRunning, inUse: [] };
    const { stopped, inUse } = await stopIdleServers(await this.all(), 0);
    return { wasRunning: wasRunning || stopped.length > 0, inUse };
  }

  private async start(study: Study) {
    await this.keepIdle(IDLE_SERVERS - 1);
    return startLocalServer(study.folder, { ports: portsFor(study), onNotice: this.onNotice });
  }

  private async keepIdle(count: number): Promise<void> {
    const studies = await this.all();
    if (studies.length <= count) return;
    for (const name of (await stopIdleServers(studies, count)).stopped) this.noteStop(name);
  }

  private noteStop(name: string): void {
    this.onNotice?.(`Stopped the idle Neo4j of the study ${name}. It starts again when it is needed.`);
  }

  private async all(): Promise<Study[]> {
    return (await allStudyNames(this)).map((name) => studyNamed(name));
  }
}
