import { print } from './terminal.ts';

/** After a removal, the places that it did not reach. `subject` is as in "Their data". */
export function printRemains(subject: string, places: string[]): void {
  if (places.length > 0) print([`${subject} may remain in:`, ...places].join('\n  '));
}
