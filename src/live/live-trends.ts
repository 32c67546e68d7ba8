import { LRUCache } from 'lru-cache';
import { trendsSettings } from '../analyses/trends/period.ts';
import type { TrendsReport, TrendsSettings } from '../analyses/trends/schemas.ts';
import { fileRunner, type RunFile } from '../engines/cypher/query.ts';
import { type CountedTrend, countInCypher, labelsOf, withPosts } from '../engines/cypher/trends.ts';
import { SwaygraphError } from '../model/errors.ts';
import { jobsIn } from '../runtime/jobs.ts';
import type { Service } from '../service/service.ts';
import type { Store } from '../store/store.ts';
import type { GraphSink } from './graph-sink.ts';

const jobs = jobsIn<typeof import('../analyses/trends/details.ts')>('analyses/trends/details');

/** Live counts are ranked on the thread that serves requests. Larger questions go to the corpus, on a lane. */
const MAX_ROWS = 1000;
const MAX_SAMPLED_POSTS = 100_000;
const MAX_ASKING = 256;
const KEPT_ANSWERS = 16;
/** Finding a label reads every use of the hashtag. That of a busy one hardly changes, and is kept for a while. */
const BUSY_USES = 1000;
const LABEL_TTL_MS = 60_000;
const BEHIND = 'Someone else is writing to the graph. Their newest posts are not in this answer yet.';

/** Answers `trends` without a corpus: from the live counts or, further back than they reach, from Neo4j. */
export class LiveTrends {
  private readonly service: Service;
  private readonly store: Store;
  private readonly sink: GraphSink;
  private readonly capacity: number;
  private readonly run: RunFile;
  private readonly answers = new LRUCache<string, Promise<TrendsReport>>({ max: KEPT_ANSWERS });
  private readonly lastAnswers = new LRUCache<string, TrendsReport>({ max: KEPT_ANSWERS });
  private readonly labels = new LRUCache<string, string>({ max: MAX_ROWS, ttl: LABEL_TTL_MS });
  private asking = 0;

  constructor(service: Service, store: Store, sink: GraphSink, capacity: number) {
    this.service = service;
    this.store = store;
    this.sink = sink;
    this.capacity = capacity;
    this.run = fileRunner(store, {});
  }

  /** Undefined leaves the question to the corpus, which can also answer while Neo4j is away. */
  async answer(options: object): Promise<TrendsReport | undefined> {
    const settings = trendsSettings(options);
    const needsCorpus = settings.of !== 'hashtags' || settings.match !== undefined || settings.discount;
    if (needsCorpus) return undefined;
    if (settings.limit > MAX_ROWS || settings.limit * settings.sample > MAX_SAMPLED_POSTS) return undefined;
    if (this.asking >= MAX_ASKING) {
      throw new SwaygraphError(
        'unavailable',
        `${MAX_ASKING} questions about trends are open. Try again soon.`,
      );
    }
    const key = JSON.stringify(settings);
    this.asking++;
    try {
      const report = await this.shared(key, settings);
      this.lastAnswers.set(key, report);
      return report;
    } catch (error) {
      if (!(error instanceof SwaygraphError) || error.kind !== 'unavailable') throw error;
      const last = this.lastAnswers.get(key);
      return last && { ...last, warnings: [`${error.message} This answer is from before then.`] };
    } finally {
      this.asking--;
    }
  }

  /** Each question is worked out once for each state of the graph. */
  private async shared(key: string, settings: TrendsSettings): Promise<TrendsReport> {
    const version = `${this.sink.batches} ${await this.store.revision()} ${key}`;
    const known = this.answers.get(version);
    if (known) return known;
    const report = this.compute(settings);
    const forget = () => this.answers.delete(version);
    this.answers.set(version, report);
    report.then(({ warnings }) => warnings.includes(BEHIND) && forget(), forget);
    return report;
  }

  private async compute(settings: TrendsSettings): Promise<TrendsReport> {
    const { counts, isBehind } = await this.sink.counts(this.capacity);
    const { trends, period } = counts.count(settings) ?? (await countInCypher(this.run, settings));
    const sampled = await withPosts(this.run, trends, await this.labelsFor(trends));
    const job = jobs.call('reportTrends', sampled, settings, period);
    const report = await this.service.offload('trends', job);
    return isBehind ? { ...report, warnings: [BEHIND, ...report.warnings] } : report;
  }

  private async labelsFor(trends: CountedTrend[]): Promise<Map<string, string>> {
    const kept = new Map(this.labels.entries());
    const missing = trends.map(({ counts }) => counts).filter(({ hashtag }) => !kept.has(hashtag));
    const found = await labelsOf(
      this.run,
      missing.map(({ hashtag }) => hashtag),
    );
    for (const { hashtag, count } of missing)
      if (count >= BUSY_USES) this.labels.set(hashtag, found.get(hashtag));
    return new Map([...kept, ...found]);
  }
}
