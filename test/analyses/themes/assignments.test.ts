import { expect, it } from 'vitest';
import { themes } from '../../../src/analyses/query/index.ts';
import { render } from '../../../src/service/render.ts';
import { corpusOf, times } from '../query/support.ts';

it('writes the assignments to CSV when they were asked for', () => {
  const report = themes(corpusOf(times(5, 'sunshine')), { count: 1, assignments: true });
  expect(render(report, { format: 'csv', warnings: [] })).toMatch(/^id,platform,theme\r\n(p\d+,x,1\r\n){5}$/);
});
