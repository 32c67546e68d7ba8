import { SwaygraphError } from '../../model/errors.ts';
import { optionHint } from '../../model/wording.ts';
import { CutShort, type Feed, type Found } from '../../sources/collect/network.ts';
import type { Coverage } from './coverage.ts';
import { Extras } from './extras.ts';
import { FeedReader } from './feed-reader.ts';
import type { RunParts } from './run-parts.ts';
import { isPartial } from './shortfalls.ts';

/** Goes back in time through all the feeds abreast, so that a limit leaves them covering the same period. */
export class FeedWalk {
  private readonly run: RunParts;
  private readonly coverage: Coverage;
  private readonly extras: Extras;
  /** A feed that fails on its first call is dropped: the period is that of the others. */
  private readonly readers: Set<FeedReader>;
  private current?: { reader: FeedReader; left: Found[] };
  private hasAdvanced = false;

  constructor(run: RunParts, feeds: Feed[], coverage: Coverage) {
    const { settings, network, wanted, context } = run;
    const extras = settings.with.filter((extra) => extra !== 'profiles').sort();
    const asked = [
      settings.network,
      network.host,
      settings.query,
      extras,
      extras.includes('follows') && settings.maxFollows,
    ];
    const distinct = [...new Map(feeds.map((feed) => [feed.name, feed])).values()];
    const nowMs = context.clock.nowMs();
    this.run = run;
    this.coverage = coverage;
    this.extras = new Extras(run, () => this.store());
    this.readers = new Set(
      distinct.map((feed) => new FeedReader(feed, coverage.of([...asked, feed.name]), wanted, nowMs)),
    );
  }

  /** Every feed has been read from this time on. */
  get reachedMs(): number {
    return [...this.readers].reduce(
      (latestMs, { reachedMs }) => Math.max(latestMs, reachedMs),
      this.run.wanted.sinceMs,
    );
  }

  /** Resolves with false when it stopped at the limit of posts. */
  async read(accounts: string[]): Promise<boolean> {
    const { intake, shortfalls } = this.run;
    const open = new Set([...this.readers].filter(({ isDone }) => !isDone));
    const begun = new Set<FeedReader>();
    while (open.size > 0) {
      if (intake.room <= 0) return false;
      const reader = [...open].reduce((a, b) => (b.reachedMs > a.reachedMs ? b : a));
      const page = await reader.next().catch((error): SwaygraphError => {
        if (!isPartial(error)) throw error;
        if (!begun.has(reader) && !(error instanceof CutShort)) this.readers.delete(reader);
        if (this.readers.size > 0) return error;
        throw new SwaygraphError(error.kind, `Could not get ${reader.name}. ${error.message}`);
      });
      begun.add(reader);
      if (!Array.isArray(page)) shortfalls.fail(reader.name, page);
      else if (!(await this.takePage(reader, page))) return false;
      if (!Array.isArray(page) || reader.isDone) open.delete(reader);
    }
    await this.addAccounts(accounts);
    return true;
  }

  private async takePage(reader: FeedReader, page: Found[]): Promise<boolean> {
    const { intake, matcher, leftOut, shortfalls } = this.run;
    const left = page.filter((found) => matcher?.takes(found) ?? true);
    this.current = { reader, left };
    try {
      while (left.length > 0 && (await this.extras.take(left[0]))) {
        const found = left.shift() as Found;
        if (found.records.length === 0) leftOut.privatePosts.add(found.id);
        reader.take(found);
        this.hasAdvanced = true;
      }
      await this.store();
    } catch (error) {
      // What was read is kept, though the next run comes back for what goes with it.
      for (const { records } of left) intake.add(records);
      throw error;
    }
    if (left.length > 0 && !this.hasAdvanced)
      shortfalls.warn(
        `One post brings more replies and reposts than ${optionHint('maxPosts')} allows. Raise it to get past that post.`,
      );
    return left.length === 0;
  }

  /** An account that was asked for has followers even when it has no posts in the period. */
  private async addAccounts(names: string[]): Promise<void> {
    const { network, intake, shortfalls, settings } = this.run;
    for (const name of settings.with.includes('follows') ? names : []) {
      try {
        const user = await network.account(name);
        intake.add([user]);
        await this.extras.addFollows(user.id);
      } catch (error) {
        if (!isPartial(error)) throw error;
        shortfalls.fail(`the posts of ${name}`, error);
      }
    }
  }

  private async store(): Promise<void> {
    const { intake, network, settings } = this.run;
    if (settings.profiles) await intake.addProfiles(network);
    this.current?.reader.settle(this.current.left);
    await this.run.store(this.coverage.checkpoint);
  }
}
