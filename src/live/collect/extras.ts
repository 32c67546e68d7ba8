// The threads, reposts and follows that go with the posts collected.
import type { SocialRecord } from '../../model/records.ts';
import { optionHint } from '../../model/wording.ts';
import { type Batches, type Found, mainPost } from '../../sources/collect/network.ts';
import { Thread } from '../../sources/collect/threads/thread.ts';
import type { RunParts } from './run-parts.ts';
import { isPartial } from './shortfalls.ts';

export class Extras {
  private readonly run: RunParts;
  private readonly whenDue: () => Promise<void>;
  /** Conversations and posts whose thread is in, and accounts whose follows are. */
  private readonly done = { threads: new Set<string>(), follows: new Set<string>() };
  private readonly authors = new Set<string>();
  private isCut = false;

  /** `whenDue` stores what is in hand, as one post may bring more than fits in memory. */
  constructor(run: RunParts, whenDue: () => Promise<void>) {
    this.run = run;
    this.whenDue = whenDue;
    for (const extra of ['reposts', 'follows'] as const) {
      if (this.wants(extra) && !run.network[extra])
        run.shortfalls.warn(`${run.network.host} has no ${extra} to give.`);
    }
  }

  /** Takes the post with all that goes with it. Returns false when there was no room for all. */
  async take(found: Found): Promise<boolean> {
    const { network, intake } = this.run;
    await this.keep(found.records);
    if (!intake.posts.has(found.id)) return !this.isCut;
    if (this.wants('threads')) await this.orMiss('threads', () => this.addThread(found));
    const post = mainPost(found.records);
    if (this.wants('reposts') && post && !post.repostOf && post.reposts !== 0 && !this.isCut) {
      await this.orMiss('lists of reposts', async () => {
        for await (const records of network.reposts?.(post) ?? []) if (!(await this.keep(records))) return;
      });
    }
    for (const author of this.isCut ? [] : this.authors) await this.addFollows(author);
    this.authors.clear();
    return !this.isCut;
  }

  async addFollows(userId: string): Promise<void> {
    const { network, leftOut } = this.run;
    if (!this.wants('follows') || leftOut.hidden.has(userId) || this.done.follows.has(userId)) return;
    this.done.follows.add(userId);
    for (const list of network.follows?.(userId) ?? [])
      await this.orMiss('lists of follows', () => this.addList(list));
  }

  private async addList(list: Batches): Promise<void> {
    const { maxFollows } = this.run.settings;
    let count = 0;
    for await (const records of list) {
      // Each follow comes after the profile of the other account.
      const over = records.findIndex(({ type }) => type === 'follow' && ++count > maxFollows);
      await this.keep(over < 0 ? records : records.slice(0, over - 1));
      if (over >= 0)
        return this.run.shortfalls.miss(
          `the rest of lists of follows longer than ${optionHint('maxFollows', maxFollows)}`,
        );
    }
  }

  private async addThread({ id, conversation }: Found): Promise<void> {
    const { network, settings, shortfalls, leftOut } = this.run;
    const { threads } = this.done;
    if (!conversation || threads.has(conversation) || threads.has(id)) return;
    threads.add(conversation);
    const thread = new Thread(settings.maxPosts + 1);
    await network.thread(conversation, thread).finally(() => this.keep(thread.records));
    if (thread.failure) throw thread.failure;
    for (const record of thread.records)
      if (record.type === 'post' && !record.context) threads.add(record.id);
    for (const privateId of thread.privateIds) leftOut.privatePosts.add(privateId);
    for (const hole of this.isCut ? [] : thread.holes) {
      const [, what, count] = /^(.*): (\d+)$/.exec(hole) ?? [];
      shortfalls.miss(what ?? `all of threads where ${hole}`, Number(count ?? 1));
    }
  }

  private async keep(records: SocialRecord[]): Promise<boolean> {
    const { intake } = this.run;
    if (!intake.add(records)) this.isCut = true;
    for (const record of records) {
      if (record.type === 'post' && record.authorId && intake.posts.has(record.id))
        this.authors.add(record.authorId);
    }
    if (intake.isDue) await this.whenDue();
    return !this.isCut;
  }

  private async orMiss(what: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!isPartial(error)) throw error;
      this.run.shortfalls.miss(`${what} (${error.message.replace(/\.$/, '')})`);
    }
  }

  private wants(extra: 'threads' | 'reposts' | 'follows'): boolean {
    return this.run.settings.with.includes(extra);
  }
}
