// Which entries of `imports` brought a thing, and how one is undone.
import { SwaygraphError } from './errors.ts';

/** Stands for whatever came without an entry, such as a graph of version 1. No undo removes it. */
export const NO_IMPORT = 0;

export function mergeImports(a: number[] | undefined, b: number[] | undefined): number[] | undefined {
  if (a === b) return a;
  return [...new Set([...(a ?? [NO_IMPORT]), ...(b ?? [NO_IMPORT])])].sort((first, second) => first - second);
}

/** Undefined when nothing else brought the fact. */
export function withoutImport<T extends { imports?: number[] }>(fact: T, id: number): T | undefined {
  if (!fact.imports?.includes(id)) return fact;
  const imports = fact.imports.filter((other) => other !== id);
  if (imports.length === 0) return undefined;
  return { ...fact, imports: imports.at(-1) === NO_IMPORT ? undefined : imports };
}

export interface ImportEntry {
  id: number;
  source: string;
  /** When it began, in ISO 8601. */
  at: string;
  /** The posts and reposts that it brought, whether or not they were new. */
  posts: number;
  deletes: number;
  /** What the source needs to resume. */
  checkpoint?: string;
}

export type UndoKind = 'post' | 'user' | 'follow' | 'like';
type UndoCounts = Record<`${UndoKind}s`, number>;

export interface UndoReport {
  id: number;
  source: string;
  removed: UndoCounts;
  /** What something else brought too. */
  kept: UndoCounts;
  /** What could not be taken back. */
  warnings: string[];
}

export function noSuchImport(id: number): SwaygraphError {
  return new SwaygraphError('not-found', `No import ${id}. \`swaygraph imports\` lists them.`);
}

export class UndoTally {
  private readonly entry: ImportEntry;
  private readonly removed = { posts: 0, users: 0, follows: 0, likes: 0 };
  private readonly kept = { ...this.removed };

  constructor(entry: ImportEntry) {
    this.entry = entry;
  }

  readonly keep = <T extends { imports?: number[] }>(fact: T): T | undefined =>
    withoutImport(fact, this.entry.id);

  count(kind: UndoKind, imports: number[] | undefined): void {
    if (imports?.includes(this.entry.id)) (imports.length > 1 ? this.kept : this.removed)[`${kind}s`]++;
  }

  report(): UndoReport {
    const { removed, kept, entry } = this;
    const warnings: string[] = [];
    if (Object.values(kept).some((count) => count > 0)) {
      warnings.push(
        `Kept ${describeCounts(kept)} that came from elsewhere too. What this import added to them, such as higher counts, an edit or a newer handle, stays.`,
      );
    }
    if (entry.deletes > 0)
      warnings.push(
        `Its ${describeCounts({ deletes: entry.deletes })} cannot be taken back: what is deleted stays deleted.`,
      );
    return { id: entry.id, source: entry.source, removed, kept, warnings };
  }
}

/** As in "1 post, 2 users". The names are plural. */
export function describeCounts(counts: Record<string, number>): string {
  const parts = Object.entries(counts).filter(([, count]) => count > 0);
  return (
    parts
      .map(([name, count]) => `${count.toLocaleString('en')} ${count === 1 ? name.slice(0, -1) : name}`)
      .join(', ') || 'nothing'
  );
}
