import type { Column } from './column.ts';
import type { Slot } from './fields.ts';

/** A column's claim to hold a field. */
export interface Claim {
  column: Column;
  slot: Slot;
  score: number;
  reason: string;
  /** It counts only when no other column holds the field. */
  isLastResort?: boolean;
  /** The user is told, and how to undo it. */
  isGuess?: boolean;
}

interface Refusal {
  reason: string;
  slot?: Slot;
  /** The user is told even though another column holds the field. */
  isRival?: boolean;
}

export const MAPPED = Infinity;

/** The claims that were granted, at most one for each column, and why others were not. */
export class Claims {
  readonly columns: Column[];
  private readonly granted = new Map<Column, Claim>();
  private readonly bySlot = new Map<Slot, Claim[]>();
  private readonly refusals = new Map<Column, Refusal>();
  private readonly barred = new Set<Column>();

  constructor(columns: Column[]) {
    this.columns = columns;
  }

  grant(claim: Claim, isFirst = false): void {
    this.release(claim.column);
    this.granted.set(claim.column, claim);
    const others = this.in(claim.slot);
    this.bySlot.set(claim.slot, isFirst ? [claim, ...others] : [...others, claim]);
  }

  /** With `slot`, the column looks enough like that field for the user to be told. `--map` is never overruled. */
  refuse(column: Column, reason: string, slot?: Slot): void {
    if (!this.isOpen(column)) return;
    this.release(column);
    this.refusals.set(column, { reason, slot });
  }

  /** For a column with other values than the one that holds the field, and about as good a claim. */
  contest(column: Column, reason: string, slot: Slot): void {
    this.refuse(column, reason);
    if (this.isOpen(column)) this.refusals.set(column, { reason, slot, isRival: true });
  }

  /** The column stays unused, whatever it holds. */
  bar(column: Column, reason: string): void {
    this.refuse(column, reason);
    this.barred.add(column);
  }

  move({ column, score, ...claim }: Claim, slot: Slot, reason = claim.reason): void {
    if (score !== MAPPED) this.grant({ ...claim, column, score, slot, reason });
  }

  /** Best first. */
  in(slot: Slot): Claim[] {
    return this.bySlot.get(slot) ?? [];
  }

  first(slot: Slot): Column | undefined {
    return this.in(slot)[0]?.column;
  }

  has(...slots: Slot[]): boolean {
    return slots.some((slot) => this.in(slot).length > 0);
  }

  all(): Claim[] {
    return [...this.granted.values()];
  }

  of(column: Column): Claim | undefined {
    return this.granted.get(column);
  }

  refusalOf(column: Column): Refusal | undefined {
    return this.refusals.get(column);
  }

  /** Whether `--map` has left it to be judged. */
  isOpen(column: Column): boolean {
    return this.granted.get(column)?.score !== MAPPED && !this.barred.has(column);
  }

  isFree(column: Column): boolean {
    return !this.granted.has(column) && !this.barred.has(column);
  }

  free(): Column[] {
    return this.columns.filter((column) => this.isFree(column));
  }

  private release(column: Column): void {
    const claim = this.granted.get(column);
    if (!claim) return;
    this.granted.delete(column);
    this.bySlot.set(
      claim.slot,
      this.in(claim.slot).filter((other) => other !== claim),
    );
  }
}
