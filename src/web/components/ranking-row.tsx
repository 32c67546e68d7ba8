import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { PostRow } from '../../analyses/report.ts';
import { Bar, type Part } from './bar.tsx';
import { Icon } from './icon.tsx';
import { PostList } from './post-list.tsx';

export interface Row {
  key: string;
  name: ComponentChildren;
  detail?: ComponentChildren;
  value: number;
  /** They add up to the value. */
  parts?: Part[];
  /** The posts behind the value, shown on request. */
  posts?: PostRow[];
}

interface Props {
  row: Row;
  rank: number;
  max: number;
  format(value: number): string;
}

export function RankingRow({ row: { name, detail, value, parts, posts }, rank, max, format }: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <li>
      <div class="ranking-row">
        <span class="rank">{rank}</span>
        <span class="name clipped">{name}</span>
        <small class="detail clipped">{detail}</small>
        <Bar parts={parts ?? [{ name: 'Total', value, colour: 'series-1' }]} max={max} format={format} />
        <span class="value">{format(value)}</span>
        {posts && (
          <button
            type="button"
            class="quiet opener"
            aria-label={`Posts behind number ${rank}`}
            title="The posts behind this score"
            aria-expanded={isOpen}
            disabled={posts.length === 0}
            onClick={() => setOpen(!isOpen)}
          >
            <Icon name="chevron" />
          </button>
        )}
      </div>
      {isOpen && posts && <PostList posts={posts} />}
    </li>
  );
}
