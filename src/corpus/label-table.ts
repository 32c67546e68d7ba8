import type { LabelFact } from '../model/facts.ts';
import type { Marks } from '../model/marks.ts';
import { standingLabels, withLabel } from '../model/stored-labels.ts';
import { int32Column } from './arrays.ts';
import type { Strings } from './strings.ts';
import { TextColumn } from './text-column.ts';

/** What models made of posts. A label stands for as long as the text that it was made for. */
export class LabelTable {
  private readonly labels = new TextColumn();
  /** Of the text when it was labelled; 0 when that is not known. */
  private readonly checksums = int32Column();
  private rows = 0;

  /** `labels` are those of a post's own fact. */
  set(row: number, labels: string | undefined, text: string | undefined): void {
    this.labels.set(row, labels);
    this.checksums.set(row, checksumOf(text));
    this.rows = Math.max(this.rows, row + 1);
  }

  add(row: number, fact: LabelFact, text: string | undefined): void {
    this.set(row, withLabel(this.standing(row, text), fact), text);
  }

  /** `textOf` is null for a post that is not held. */
  take(rows: Int32Array, textOf: (row: number) => string | undefined | null, marks: Marks): Strings {
    for (let row = 0; row < this.rows; row++) {
      const labels = this.labels.get(row);
      if (labels === undefined) continue;
      const text = textOf(row);
      const kept = text === null ? undefined : standingLabels(this.standing(row, text), marks);
      if (kept !== labels) this.labels.set(row, kept);
    }
    return this.labels.take(rows);
  }

  private standing(row: number, text: string | undefined): string | undefined {
    const checksum = this.checksums.get(row);
    return checksum === 0 || checksum === checksumOf(text) ? this.labels.get(row) : undefined;
  }
}

/** FNV-1a. */
function checksumOf(text: string | undefined): number {
  if (text === undefined) return 0;
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash | 1;
}
