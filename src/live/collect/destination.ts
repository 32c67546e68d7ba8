import type { Dataset } from '../../dataset/dataset.ts';
import { SwaygraphError } from '../../model/errors.ts';
import type { Fact, FactBatches } from '../../model/facts.ts';
import type { SocialRecord } from '../../model/records.ts';

/** What a run is called. */
export interface Origin {
  /** As in `mastodon example.org`, which is also the name of that server's stream. */
  server: string;
  /** What was asked for. It may name people. */
  subject: string;
}

/** Where one run's posts go. */
export interface Destination {
  /** Fails where a write would, so that nothing is read and then lost. Returns the checkpoints of earlier runs. */
  open(origin: Origin): Promise<string[]>;
  /** The same things in both forms. The checkpoint is kept only once they are. Returns warnings. */
  write(batch: { records: SocialRecord[]; facts: Fact[] }, checkpoint: string): Promise<string[]>;
  /** What is held, and whether a post, given by its key, is known to have come from this run's server. */
  held(): Promise<{ facts: FactBatches; isFromHere(key: string): boolean }>;
}

export function noRealIds(holder: 'study' | 'file'): SwaygraphError {
  return new SwaygraphError(
    'conflict',
    `A pseudonymous ${holder} holds no real ids, so nothing in it can be read again. For today's counts, collect into a new one.`,
  );
}

/** The run is one entry of `imports`. */
export function intoDataset(dataset: Dataset, { pseudonymize = false } = {}): Destination {
  let run = { server: '', source: '', resume: false };
  return {
    async open({ server, subject }) {
      await dataset.checkWritable({ pseudonymize });
      const isSecret = pseudonymize || (await dataset.isPseudonymous());
      run = { server, source: `collect ${server}${isSecret ? '' : ` ${subject}`}`, resume: false };
      return (await dataset.imports()).flatMap(({ checkpoint }) => checkpoint ?? []);
    },
    async write({ facts }, checkpoint) {
      const { source, resume } = run;
      const { warnings } = await dataset.write([facts], { source, resume, pseudonymize, checkpoint });
      run.resume = true;
      return warnings;
    },
    async held() {
      if (await dataset.isPseudonymous()) throw noRealIds('study');
      const entries = (await dataset.imports()).filter(({ source }) =>
        `${source.replace(/^(?:collect|fetch) /, '')} `.startsWith(`${run.server} `),
      );
      const keys = new Set(await dataset.postsOfImports(entries.map(({ id }) => id)));
      return { facts: dataset.facts(), isFromHere: (key) => keys.has(key) };
    },
  };
}
