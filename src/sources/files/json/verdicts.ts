import type { Payload } from '../../networks/payload.ts';
import type { JsonFormat } from './format.ts';
import { isLinkName, lossesIn, lostLinks } from './trial.ts';

/** Most tools leave a link's key out of the posts that have none, so the first value may not show it. */
const VALUES_ON_TRIAL = 500;

interface Verdict {
  isGood: boolean;
  values: number;
  keys: Set<string>;
}

/** Which formats may read one file's values. Once refused, a format leaves the rest to be read as a table. */
export class Verdicts {
  private readonly byFormat = new Map<JsonFormat, Verdict>();

  accepts(format: JsonFormat, value: Payload, allowedLosses: number): boolean {
    let verdict = this.byFormat.get(format);
    if (!verdict) {
      const isGood = lossesIn(format, value) <= allowedLosses;
      // One lost link is all that a later value can show.
      verdict = {
        isGood,
        values: allowedLosses > 0 ? VALUES_ON_TRIAL : 1,
        keys: new Set(Object.keys(value)),
      };
      this.byFormat.set(format, verdict);
    } else if (verdict.isGood && verdict.values < VALUES_ON_TRIAL) {
      verdict.values++;
      const added = Object.keys(value).filter((key) => !verdict?.keys.has(key));
      for (const key of added) verdict.keys.add(key);
      if (added.some(isLinkName)) verdict.isGood = lostLinks(format, value) === 0;
    }
    return verdict.isGood;
  }

  hasRefused(format: JsonFormat): boolean {
    return this.byFormat.get(format)?.isGood === false;
  }

  /** Whether it is accepted, whatever values follow. */
  isSettledFor(format: JsonFormat): boolean {
    const verdict = this.byFormat.get(format);
    return verdict?.isGood === true && verdict.values >= VALUES_ON_TRIAL;
  }
}
