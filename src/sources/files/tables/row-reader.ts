import { SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord } from '../../../model/records.ts';
import type { Layout } from '../columns/layout.ts';
import { followRecords } from '../follows/follow-rows.ts';
import type { Reading } from '../reading.ts';
import { authorOf } from './authors.ts';
import { cellOf, type Row, textOf } from './cells.ts';
import { type KnownIds, noKnownIds } from './post-ids.ts';
import { PostRows } from './post-rows.ts';
import { platformIn } from './row-platform.ts';
import type { Placed } from './sampled-rows.ts';

export type RowReader = (placed: Placed, layout: Layout) => void;

/** Reads rows of posts, users or follows. */
export function rowReader(reading: Reading, ids: KnownIds = noKnownIds()): RowReader {
  const posts = new PostRows(reading, ids);

  function records(placed: Placed, layout: Layout): SocialRecord[] {
    const { row } = placed;
    const platform = platformIn(row, layout, reading.run.options);
    if (layout.kind === 'posts') return posts.records(placed, layout, platform);
    if (layout.kind === 'follows') return followRecords(row, layout, platform, reading);
    const user = authorOf(row, layout.post, platform);
    if (!user) throw new SwaygraphError('input', 'the row has no user id and no handle');
    return [user];
  }

  return (placed, layout) => {
    if (layout.gathered.length > 0) placed.row = withLists(placed.row, layout);
    reading.row(placed.line, () => records(placed, layout), textOf(placed.row, layout.post.seenAt));
  };
}

function withLists(row: Row, { gathered }: Layout): Row {
  const joined = [...row];
  for (const items of gathered) joined[items[0]] = items.flatMap((item) => cellOf(row, [item]) ?? []);
  return joined;
}
