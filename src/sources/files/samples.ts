import { type Fact, type PostFact, Presence } from '../../model/facts.ts';
import { mergePosts } from '../../model/merge.ts';
import type { PostRecord } from '../../model/records.ts';
import { toRecord } from '../../model/to-record.ts';
import type { FileReport } from './report.ts';

const SAMPLES_PER_FILE = 3;

/** The first posts of each file, for its report. */
export class Samples {
  private readonly byFile = new Map<FileReport, string[]>();
  private readonly byKey = new Map<string, PostFact>();

  /** Whether the file still wants more. */
  offer(report: FileReport, fact: Fact): boolean {
    const keys = this.byFile.get(report) ?? [];
    this.byFile.set(report, keys);
    if (fact.type === 'post' && fact.presence === Presence.full && !keys.includes(fact.key)) {
      // A copy, since a cell keeps the whole chunk that it was cut from in memory.
      const copy = structuredClone(fact);
      keys.push(copy.key);
      this.byKey.set(copy.key, copy);
    }
    return keys.length < SAMPLES_PER_FILE;
  }

  /** A link that had to wait for its target comes as a fact of its own. */
  amend(facts: Fact[]): void {
    for (const fact of facts) {
      const known = fact.type === 'post' ? this.byKey.get(fact.key) : undefined;
      if (known) this.byKey.set(known.key, mergePosts(known, fact as PostFact));
    }
  }

  write(): void {
    for (const [report, keys] of this.byFile)
      report.samples = keys.map((key) => toRecord(this.byKey.get(key) as PostFact) as PostRecord);
  }
}
