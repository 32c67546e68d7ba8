import { CorpusBuilder } from '../corpus/builder.ts';
import type { History } from '../corpus/history.ts';
import type { FactBatches } from '../model/facts.ts';
import { DEMO_PLATFORM, platformOf } from '../model/keys.ts';
import { namesOf, PSEUDONYM_KEY } from '../model/pseudonym-shapes.ts';
import { homeFolder } from '../runtime/paths.ts';
import { countDeletes, type Destination, type Gate } from './gate.ts';

/** Builds a corpus of what came earlier and of what passes the gate now. `importId` is asked for when it is needed. */
export async function writeInMemory(gate: Gate, batches: FactBatches, earlier?: History, importId = () => 0) {
  const builder = new CorpusBuilder(earlier);
  for (const fact of earlier?.sightings() ?? []) builder.add(fact);
  const destination: Destination = {
    folder: homeFolder(),
    pseudonymKey: builder.pseudonymKey,
    async names() {
      const found = new Set<boolean>();
      for (const key of builder.keys())
        if (platformOf(key) !== DEMO_PLATFORM) found.add(PSEUDONYM_KEY.test(key));
      return namesOf(found.has(false), found.has(true));
    },
    marksFor: async () => builder.marks,
    openImport: async () => importId(),
  };
  let deletes = 0;
  for await (const given of batches) {
    const facts = await gate.admit(given, destination);
    for (const fact of facts) builder.add(fact);
    deletes += countDeletes(facts);
  }
  builder.pseudonymKey = destination.pseudonymKey;
  return { history: builder.buildWithHistory(), deletes };
}
