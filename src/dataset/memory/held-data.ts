import type { Corpus } from '../../corpus/corpus.ts';
import type { History } from '../../corpus/history.ts';
import { patchCorpus } from '../../corpus/patch/index.ts';
import { findString, stringAt } from '../../corpus/strings.ts';
import { type AnswerFact, type Fact, type FactBatches, Presence } from '../../model/facts.ts';
import { baseKeyOf } from '../../model/shared-ids.ts';
import { jobsIn } from '../../runtime/jobs.ts';
import { Lane } from '../../runtime/lane.ts';
import { countSharedMemory } from '../../runtime/shared-memory.ts';
import { countDeletes, type Gate } from '../gate.ts';
import { builderWith, inMemory, writeInMemory } from '../memory-writer.ts';
import { type Revision, revise } from './revise.ts';
import { Sightings, TABLES } from './sightings.ts';

const jobs = jobsIn<typeof import('./patch-job.ts')>('dataset/memory/patch-job');

/** A larger write, or so many rows written since the last build, builds the whole corpus again. */
const MAX_PATCH_FACTS = 50_000;
const MAX_WRITTEN_ROWS = 2_000_000;
/** A smaller corpus is patched in a few milliseconds, which is not worth a thread. */
const THREAD_FROM_ROWS = 50_000;

export type Written = Pick<Revision, 'warnings' | 'countNewPosts'> & { deletes: number };

/** A corpus in memory and the ways to change it. The caller makes one change at a time. */
export class HeldData {
  private held: Sightings;
  private readonly lane = new Lane();

  constructor(history: History) {
    this.held = new Sightings(history);
  }

  get corpus(): Corpus {
    return this.held.corpus;
  }

  get pseudonymKey(): string | undefined {
    return this.held.latest.pseudonymKey;
  }

  /** The history of all that is held. After a patch, that takes a build. */
  async whole(): Promise<History> {
    if (this.held.latest !== this.held.base) await this.rebuild((fact) => fact);
    return this.held.base;
  }

  async write(gate: Gate, batches: FactBatches, importId: () => number): Promise<Written> {
    const { head, all } = await readAhead(batches, MAX_PATCH_FACTS);
    if (head && !head.some(needsBuild) && this.held.size < MAX_WRITTEN_ROWS) {
      const { latest } = this.held;
      const destination = inMemory(latest, () => keysOf(this.corpus), importId);
      const facts = await gate.admit(head, destination);
      if (destination.pseudonymKey === latest.pseudonymKey && !facts.some(needsBuild))
        return { ...(await this.apply(revise(this.held, facts))), deletes: countDeletes(facts) };
    }
    const before = await this.whole();
    const { history, deletes } = await writeInMemory(gate, all, before, importId);
    this.held = new Sightings(history);
    const warnings = history.warnings((key) => !before.isShared(key));
    return { deletes, warnings, countNewPosts: (id) => countNewPosts(before, history, id) };
  }

  async correct(answer: AnswerFact): Promise<void> {
    const { from, to, stance } = answer;
    const { keys, replyTo } = this.corpus.posts;
    const parent = replyTo[findString(keys, from)];
    const isReply = parent >= 0 && stringAt(keys, parent) === to;
    const isAnswer = (fact: Fact) => fact.type === 'answer' && fact.from === from && fact.to === to;
    const isOfReply = (fact: Fact) =>
      fact.type === 'post' && fact.key === baseKeyOf(from) && fact.replyTo === to;
    const change = (fact: Fact) => (isOfReply(fact) || isAnswer(fact) ? { ...fact, stance } : fact);
    const isGiven = isReply || this.held.of('posts', from).some(isAnswer);
    await this.apply(revise(this.held, isGiven ? [] : [answer], { post: from, change }));
  }

  /** From what `keep` leaves of each sighting. */
  async rebuild(keep: (fact: Fact) => Fact | undefined): Promise<void> {
    const { base, latest } = this.held;
    const sightings = latest === base ? base.sightings() : this.held.all();
    function* kept() {
      for (const seen of sightings) {
        const fact = keep(seen);
        if (fact) yield fact;
      }
    }
    this.held = new Sightings((await builderWith(latest, kept())).buildWithHistory());
  }

  close(): Promise<void> {
    return this.lane.close();
  }

  private async apply(revision: Revision): Promise<Revision> {
    const { corpus } = this;
    const { patch, history } = revision;
    const patched =
      corpus.posts.count + corpus.users.count < THREAD_FROM_ROWS
        ? patchCorpus(corpus, patch)
        : await this.lane.run(jobs.call('patchOnThread', corpus, patch));
    this.held.take(patch, history, countSharedMemory(patched));
    return revision;
  }
}

/** An export's marks name no key to open, and a patch would leave a forgotten person in the older history. */
function needsBuild(fact: Fact): boolean {
  return fact.type === 'mark' || (fact.type === 'delete' && fact.target === 'user' && !fact.ifHeld);
}

/** `head` is all of the facts, unless there are more than `limit`. */
async function readAhead(batches: FactBatches, limit: number): Promise<{ head?: Fact[]; all: FactBatches }> {
  const rest = (async function* () {
    yield* batches;
  })();
  const read: Fact[][] = [];
  for (let count = 0; count <= limit; ) {
    const { done, value } = await rest.next();
    if (done) return { head: read.flat(), all: read };
    read.push(value);
    count += value.length;
  }
  async function* all() {
    try {
      yield* read.splice(0);
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { all: all() };
}

function* keysOf(corpus: Corpus): Generator<string> {
  for (const table of TABLES)
    for (let row = 0; row < corpus[table].count; row++) yield stringAt(corpus[table].keys, row);
}

/** As `countNewPosts` of the store. The keys of both corpora are sorted, so one pass pairs them. */
function countNewPosts(before: History, after: History, importId?: number): number {
  const counts = (history: History, post: number) =>
    history.corpus.posts.presence[post] === Presence.full &&
    (importId === undefined || history.importsOf(post)?.includes(importId));
  const [earlier, later] = [before.corpus.posts, after.corpus.posts];
  let added = 0;
  for (let post = 0, known = 0; post < later.count; post++) {
    if (!counts(after, post)) continue;
    const key = stringAt(later.keys, post);
    while (known < earlier.count && stringAt(earlier.keys, known) < key) known++;
    if (!(known < earlier.count && stringAt(earlier.keys, known) === key && counts(before, known))) added++;
  }
  return added;
}
