import fc from 'fast-check';
import { expect, test } from 'vitest';
import { influencers, similarHashtags, urls } from '../../src/analyses/topics/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { cypherEngine } from '../../src/engines/cypher/engine.ts';
import { fileRunner } from '../../src/engines/cypher/query.ts';
import { graphologyEngine } from '../../src/engines/graphology/engine.ts';
import { arbitraryOptions, RAIN } from '../analyses/topics/arbitrary-options.ts';
import { arbitraryRecords } from '../support/arbitrary-records.ts';
import { expectClose } from '../support/close-to.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const engine = cypherEngine(neo4j.store);
const graphology = graphologyEngine({ store: neo4j.store });
const local = { influencers, similarHashtags, urls };
const COMMANDS = { similarHashtags: 'similar-hashtags', influencers: 'influencers', urls: 'urls' };

test('the three topic rankings equal the local engine’s, and each file also stands alone', async () => {
  let rowsCompared = 0;
  await fc.assert(
    fc.asyncProperty(arbitraryRecords(), fc.record(arbitraryOptions), async (records, inputs) => {
      await neo4j.clear();
      await neo4j.write([RAIN, ...records]);
      const corpus = corpusFromRecords([RAIN, ...records]);
      for (const [name, command] of Object.entries(COMMANDS)) {
        const expected = local[name](corpus, inputs[name]);
        expectClose(await engine.ask(command, inputs[name]), expected);
        expectClose(await graphology.ask(command, inputs[name]), expected);
        const pasted = await fileRunner(neo4j.store, {})(command, expected.options);
        expectClose(
          pasted,
          expected.results.map(({ topPosts: _posts, label: _label, ...row }) => row),
        );
        rowsCompared += pasted.length;
      }
    }),
    { seed: 1, numRuns: 15, endOnFailure: true },
  );
  expect(rowsCompared).toBeGreaterThan(60);
});
