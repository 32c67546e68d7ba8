import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { realData } from '../../support/real-data.ts';
import { isLike, recordsAt } from './read.ts';

const LIST = realData('../cases/expected.json');
const cases =
  process.env.SWAYGRAPH_DATA && existsSync(LIST) ? JSON.parse(readFileSync(LIST, 'utf8')) : undefined;

describe.skipIf(!cases)('the small cases beside SWAYGRAPH_DATA', () => {
  it.each(Object.entries(cases ?? { none: {} }))(
    '%s',
    async (name, { has = [], lacks = [], warns, mayRefuse }) => {
      const reading = recordsAt([realData(`../cases/${name}`)]);
      const { records, warnings } = await (mayRefuse ? reading.catch(() => ({ records: [] })) : reading);
      for (const wanted of has)
        expect(
          records.filter((record) => isLike(record, wanted)),
          JSON.stringify({ wanted, records }),
        ).not.toEqual([]);
      for (const unwanted of lacks) expect(records.filter((record) => isLike(record, unwanted))).toEqual([]);
      if (warns) expect(warnings).not.toEqual([]);
    },
  );
});
