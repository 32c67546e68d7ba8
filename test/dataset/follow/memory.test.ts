import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CorpusBuilder, corpusFromRecords } from '../../../src/corpus/builder.ts';
import { MemoryDataset } from '../../../src/dataset/memory-dataset.ts';
import { toFacts } from '../../../src/model/to-facts.ts';
import { post } from '../contract/support.ts';
import { applyChange, arbitraryChanges, columnsOf, postKeysIn, runs } from './changes.ts';

const corpusOf = async (dataset) => (await dataset.current()).corpus;

/** Deleting a user outright, here one who is nowhere else, makes a write build everything again. */
class RebuiltDataset extends MemoryDataset {
  write([facts], options) {
    return super.write([facts, toFacts([{ type: 'delete', target: 'user', id: 'nobody' }])], options);
  }
}

test('a patched corpus equals one built anew, after any mix of writes, corrections and undo', async () => {
  const property = fc.asyncProperty(arbitraryChanges(12, 120), async (changes) => {
    const [patched, rebuilt] = [MemoryDataset, RebuiltDataset].map((Kind) => new Kind(corpusFromRecords([])));
    const counts = async (dataset) => (await dataset.imports()).map(({ posts }) => posts);
    for (const change of changes.filter(({ write }) => !write?.every(({ type }) => type === 'label'))) {
      const keys = postKeysIn(await corpusOf(rebuilt));
      const [report, wanted] = [
        await applyChange(patched, change, keys),
        await applyChange(rebuilt, change, keys),
      ];
      expect(columnsOf(await corpusOf(patched))).toEqual(columnsOf(await corpusOf(rebuilt)));
      if (change.write) expect([report, await counts(patched)]).toEqual([wanted, await counts(rebuilt)]);
    }
  });
  await fc.assert(property, runs(8));
});

test('a write to a large corpus settles only what it bears on, and leaves the earlier corpus whole', async () => {
  const records = Array.from({ length: 50_000 }, (_, id) => post(id, `${id % 100}`));
  const dataset = new MemoryDataset(corpusFromRecords(records));
  onTestFinished(() => dataset.close());
  const earlier = await corpusOf(dataset);
  const added = vi.spyOn(CorpusBuilder.prototype, 'add');
  await dataset.write([toFacts([post('new', '7', { replyTo: '5' }), { type: 'delete', id: '6' }])]);
  expect(added.mock.calls.length).toBeLessThan(20);
  added.mockRestore();
  const keys = [earlier, await corpusOf(dataset)].map((corpus) => new Set(postKeysIn(corpus)));
  expect(keys.map((held) => [held.size, held.has('x:6'), held.has('x:new')])).toEqual([
    [50_000, true, false],
    [50_000, false, true],
  ]);
});
