import { expect, it } from 'vitest';
import { Coverage } from '../../../src/live/collect/coverage.ts';

const ALL = { sinceMs: 0, untilMs: 100 };

it('opens the spans of an undone run again, and those that lean on its posts', () => {
  const post = { id: 'at://did:plc:ada/1', timeMs: 50 };
  const first = new Coverage([]);
  first.of(['from:ada']).take(post);
  first.of(['from:ada']).cover({ sinceMs: 10, untilMs: 50 });
  const second = new Coverage([first.checkpoint]);
  expect(second.of(['from:ada']).wasTaken(post)).toBe(true);
  second.of(['from:ada']).cover({ sinceMs: 50, untilMs: 80 });

  const gapsAfter = (...runs) =>
    new Coverage(runs.map(({ checkpoint }) => checkpoint)).of(['from:ada']).gapsIn(ALL);
  expect(gapsAfter(first, second)).toEqual([
    { sinceMs: 80, untilMs: 100 },
    { sinceMs: 0, untilMs: 10 },
  ]);
  expect(gapsAfter(second)).toEqual([ALL]);
  expect(first.checkpoint).not.toContain('plc');
});

it('refuses the checkpoint of a later version', () => {
  expect(() => new Coverage(['{"version":2}'])).toThrow('Upgrade swaygraph');
});
