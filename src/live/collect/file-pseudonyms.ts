import { pseudonymize } from '../../dataset/pseudonymous.ts';
import type { Fact } from '../../model/facts.ts';
import type { SocialRecord } from '../../model/records.ts';
import { toRecord } from '../../model/to-record.ts';
import { fingerprintOf, pseudonymKey } from '../../sources/pseudonym-key.ts';
import { Pseudonyms } from '../../sources/pseudonymize.ts';

/** Records as the export of a pseudonymous study has them. */
export class FilePseudonyms {
  private readonly secret = pseudonymKey();
  readonly fingerprint = fingerprintOf(this.secret);

  recordsOf(facts: Fact[]): SocialRecord[] {
    const pseudonyms = new Pseudonyms(this.secret);
    return facts
      .flatMap((fact) => toRecord(pseudonymize(fact, pseudonyms)) ?? [])
      .map((record) => ({ ...record, pseudonymKey: this.fingerprint }));
  }
}
