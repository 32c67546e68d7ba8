import { setImmediate as nextTurn } from 'node:timers/promises';
import { release } from '../corpus/arrays.ts';
import { CorpusBuilder } from '../corpus/builder.ts';
import type { History } from '../corpus/history.ts';
import { inBatches } from '../corpus/to-facts.ts';
import type { Fact } from '../model/facts.ts';
import { DEMO_PLATFORM, platformOf } from '../model/keys.ts';
import type { Marks } from '../model/marks.ts';
import type { MixedBatches } from '../model/packed-facts.ts';
import { namesOf, PSEUDONYM_KEY } from '../model/pseudonym-shapes.ts';
import { homeFolder } from '../runtime/paths.ts';
import { countDeletes, type Destination, type Gate } from './gate.ts';

/**
 * Builds a corpus of what came earlier and of what passes the gate now. `importId` is asked for when it is needed.
 * Packed facts are used up.
 */
export async function writeInMemory(
  gate: Gate,
  batches: MixedBatches,
  earlier?: History,
  importId = () => 0,
  folder = homeFolder(),
) {
  const builder = await builderWith(earlier, earlier?.sightings() ?? []);
  const destination = inMemory(builder, () => builder.keys(), importId, folder);
  let deletes = 0;
  for await (const given of batches) {
    for await (const facts of gate.admitMixed(given, destination)) {
      for (const fact of facts) builder.add(fact);
      deletes += countDeletes(facts);
    }
    // All the parts of one piece's rows are in one batch.
    for (const part of given) if (part.type === 'packed') release(part.rows.bytes, 1);
  }
  builder.pseudonymKey = destination.pseudonymKey;
  return { history: builder.buildWithHistory(), deletes };
}

/** It lets other work run between batches, as a service goes on answering meanwhile. */
export async function builderWith(
  earlier: History | undefined,
  sightings: Iterable<Fact>,
): Promise<CorpusBuilder> {
  const builder = new CorpusBuilder(earlier);
  for (const facts of inBatches(sightings)) {
    for (const fact of facts) builder.add(fact);
    await nextTurn();
  }
  return builder;
}

/** `keys` gives those of the users and posts that are held. */
export function inMemory(
  { marks, pseudonymKey }: { marks: Marks; pseudonymKey?: string },
  keys: () => Iterable<string>,
  importId: () => number,
  folder = homeFolder(),
): Destination {
  return {
    folder,
    pseudonymKey,
    async names() {
      const found = new Set<boolean>();
      for (const key of keys()) if (platformOf(key) !== DEMO_PLATFORM) found.add(PSEUDONYM_KEY.test(key));
      return namesOf(found.has(false), found.has(true));
    },
    marksFor: async () => marks,
    openImport: async () => importId(),
  };
}
