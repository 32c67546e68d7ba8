import { SwaygraphError } from '../../model/errors.ts';
import { Refusal } from '../../sources/networks/api/request.ts';

const NAMES_SHOWN = 5;
const MAX_WARNINGS = 50;

/** Whether the failure is of one feed, post or account, so that the run can go on without that. */
export function isPartial(error: unknown): error is SwaygraphError {
  if (error instanceof Refusal && [401, 402].includes(error.status)) return false;
  return error instanceof SwaygraphError && (error.kind === 'input' || error.kind === 'not-found');
}

/** What a run could not get, with like cases told once. */
export class Shortfalls {
  private readonly messages = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly failures = new Map<string, Set<string>>();

  readonly warn = (message: string): void => void this.messages.add(message);

  readonly miss = (what: string, count = 1): void => {
    if (count > 0) this.counts.set(what, (this.counts.get(what) ?? 0) + count);
  };

  fail(what: string, { message }: SwaygraphError): void {
    this.failures.set(message, (this.failures.get(message) ?? new Set<string>()).add(what));
  }

  get warnings(): string[] {
    const failed = [...this.failures].map(([cause, names]) => {
      const more = names.size > NAMES_SHOWN ? ` and ${names.size - NAMES_SHOWN} more` : '';
      return `Could not get all of ${[...names].slice(0, NAMES_SHOWN).join(', ')}${more}. ${cause}`;
    });
    const missed = [...this.counts].map(
      ([what, count]) => `Could not get ${what}: ${count.toLocaleString('en')}.`,
    );
    const all = [...this.messages, ...failed, ...missed];
    const rest = all.length - MAX_WARNINGS;
    return rest > 0 ? [...all.slice(0, MAX_WARNINGS), `There are ${rest} more warnings.`] : all;
  }
}
