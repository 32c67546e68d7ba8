import { expect, it } from 'vitest';
import { trendsSettings } from '../../src/analyses/trends/period.ts';
import { CLOCK_POSTS, LiveCounts } from '../../src/live/live-counts.ts';
import { range } from '../support/networks/mock.ts';

const use = (second, hashtags) => ({ key: `x:${second}`, account: 'x:1', timeMs: second * 1000, hashtags });

it('holds a bounded part of an endless stream, and declines what reaches further back', () => {
  const counts = new LiveCounts(100);
  for (const second of range(1, 5000)) counts.update([use(second, ['rain', `once${second}`])]);
  expect(counts.byHashtag.size).toBeLessThanOrEqual(101);
  expect(counts.count(trendsSettings({ window: '80s' })).trends[0].counts).toMatchObject({
    hashtag: 'rain',
    count: 80,
  });
  expect(counts.count(trendsSettings({ window: '200s' }))).toBeUndefined();
  expect(counts.count(trendsSettings({}))).toBeUndefined();
});

it('turns its clock back when the newest posts are deleted, as far as it can know', () => {
  const counts = new LiveCounts(100);
  const uses = range(1, 2 * CLOCK_POSTS).map((second) => use(second, []));
  counts.update(uses);
  counts.update([], [uses.at(-1).key]);
  expect(counts.count(trendsSettings({})).period.endMs).toBe(uses.at(-2).timeMs + 1);
  counts.update(
    [],
    uses.slice(1).map(({ key }) => key),
  );
  expect(counts.count(trendsSettings({}))).toBeUndefined();
});
