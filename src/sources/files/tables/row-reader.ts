import { SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord } from '../../../model/records.ts';
import { followOf } from '../follows/follow.ts';
import type { Reading } from '../reading.ts';
import { authorOf } from './authors.ts';
import { type Row, textOf } from './cells.ts';
import type { Layout } from './layout.ts';
import { PostRows } from './post-rows.ts';
import { platformIn } from './row-post.ts';

export type RowReader = (row: Row, line: number, layout: Layout) => void;

/** Reads rows of posts, users or follows. */
export function rowReader(reading: Reading): RowReader {
  const posts = new PostRows(reading);

  function records(row: Row, layout: Layout): SocialRecord[] {
    if (layout.kind === 'posts') return posts.records(row, layout);
    const platform = platformIn(row, layout);
    if (layout.kind === 'follows') {
      const [from, to] = [layout.follow.follower, layout.follow.followee].map((columns) =>
        textOf(row, columns),
      );
      return [{ ...followOf(from, to, reading.run.options), platform }];
    }
    const { post } = layout;
    const user = authorOf(row, post.authorId.length > 0 ? post : { ...post, authorId: post.id }, platform);
    if (!user) throw new SwaygraphError('input', 'the row has no user id and no handle');
    return [user];
  }

  return (row, line, layout) => reading.row(line, () => records(row, layout));
}
