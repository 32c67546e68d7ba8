import fc from 'fast-check';
import { expect, test } from 'vitest';
import { corpusFromFacts } from '../../../src/corpus/builder.ts';
import { toFacts } from '../../../src/model/to-facts.ts';
import { arbitraryHistory } from '../../support/arbitrary-history.ts';
import { contentsOf } from './support.ts';

const atOnce = async (records) => contentsOf(await corpusFromFacts([toFacts(records)]));

/** `dump` gives what is stored, where that is more than the corpus shows. */
export function orderContract(open, numRuns, dump = () => undefined) {
  const settings = { seed: Number(process.env.SWAYGRAPH_TEST_SEED ?? 1), numRuns, endOnFailure: true };

  test('neither the order of files nor reading one again changes anything', async () => {
    const property = fc.asyncProperty(arbitraryHistory(), async ({ records, orders }) => {
      const dumps = [];
      for (const files of [orders[0], [...orders[1], orders[0][0]]]) {
        const data = await open();
        for (const file of files) await data.write(file);
        expect(await data.contents()).toEqual(await atOnce(records));
        dumps.push(await dump());
      }
      expect(dumps[1]).toEqual(dumps[0]);
    });
    await fc.assert(property, settings);
  });

  test('an export restores all that shows, and the old files then bring nothing back', async () => {
    const property = fc.asyncProperty(arbitraryHistory({ files: 1 }), async (history) => {
      // Reading a file dates an undated user, which may decide whose a shared handle is.
      const records = history.records.filter(({ handle, seenAt }) => seenAt || handle !== 'shared');
      const data = await open();
      await data.write(records);
      const [contents, path] = [await data.contents(), await data.export()];
      const restored = await open();
      expect(await restored.read(path)).toMatchObject({ skipped: 0 });
      expect(await restored.contents()).toEqual(contents);
      await restored.write(records);
      expect(await restored.contents()).toEqual(contents);
    });
    await fc.assert(property, { ...settings, numRuns: Math.ceil(numRuns / 2) });
  });

  test('undoing every import, in any order, leaves nothing', async () => {
    const property = fc.asyncProperty(arbitraryHistory({ files: 3 }), async ({ orders: [files] }) => {
      const data = await open();
      const empty = await dump();
      for (const file of files) await data.write(file);
      const [first, ...others] = await data.dataset.imports();
      for (const { id } of [...others, first]) await data.dataset.undo(id);
      expect(await data.contents()).toEqual([]);
      expect(await dump()).toEqual(empty);
    });
    await fc.assert(property, { ...settings, numRuns: Math.ceil(numRuns / 3) });
  });
}
