import type { DiscussionsRow } from '../../../analyses/discussions/schemas.ts';
import { counted, formatCount, nameOf, shortened } from '../../../output/display.ts';
import { Bar } from '../../components/bar.tsx';
import { Link } from '../../components/link.tsx';
import { discussionAddress } from '../../lib/addresses.ts';
import { statusLegend } from './wording.ts';

export function DiscussionItem({ row, max }: { row: DiscussionsRow; max: number }) {
  const parts = statusLegend(row.undecided > 0).map((entry) => ({ ...entry, value: row[entry.status] }));
  return (
    <li class="discussion-item">
      <Link to={discussionAddress(row)}>{shortened(row.text ?? `Replies to post ${row.id}`, 180)}</Link>
      <small>{row.author || row.text ? nameOf(row.author) : 'The first post is not in the data'}</small>
      <Bar parts={parts} max={max} format={formatCount} />
      <small>
        {counted(row.posts, 'post')} · {counted(row.attacks, 'attack')} · {formatCount(row.rejected)} rejected
      </small>
    </li>
  );
}
