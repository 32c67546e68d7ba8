import { join } from 'node:path';
import { corpusFacts } from '../../../src/corpus/to-facts.ts';
import { importFiles } from '../../../src/dataset/files.ts';
import { toFacts } from '../../../src/model/to-facts.ts';
import { planExport } from '../../../src/output/export/formats.ts';
import { scratchFolder } from '../../support/files.ts';

export const contentsOf = (corpus) => [...corpusFacts(corpus)].flat();
export const post = (id, authorId, fields) => ({ type: 'post', id: `${id}`, authorId, ...fields });
export const user = (id, handle, year, fields) => ({
  type: 'user',
  id: `${id}`,
  handle,
  seenAt: year && `${year}-01-01T00:00:00Z`,
  ...fields,
});
export const during = (year) => ({ createdAt: `${year}-06-01T00:00:00Z` });

/** A dataset, with short ways to write to it and to look at it. */
export function handleOn(dataset) {
  const corpus = async () => (await dataset.current()).corpus;
  const contents = async () => contentsOf(await corpus());
  return {
    dataset,
    corpus,
    contents,
    all: async (type) => (await contents()).filter((fact) => fact.type === type),
    write: (records, options) => dataset.write([toFacts(records)], { source: 'a test', ...options }),
    read: (path, options) => importFiles(dataset, [path], options),
    async export() {
      const output = join(scratchFolder(), 'export.jsonl');
      await planExport({ output })(dataset);
      return output;
    },
  };
}
