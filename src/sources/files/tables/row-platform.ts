import type { Layout } from '../columns/layout.ts';
import type { ReadOptions } from '../options.ts';
import { postAt } from './addresses.ts';
import { type Row, textOf } from './cells.ts';
import { platformNamed } from './labels.ts';

/** `--source-platform` can keep two collections of X apart. Reddit's and Mastodon's ids are made for their own. */
export function tablePlatform({ platform }: Layout, { sourcePlatform }: ReadOptions): string | undefined {
  return platform === 'reddit' || platform === 'mastodon' ? platform : (sourcePlatform ?? platform);
}

export function platformIn(row: Row, layout: Layout, options: ReadOptions): string | undefined {
  const { post } = layout;
  const named = textOf(row, post.platform)?.toLowerCase();
  const known = named && (platformNamed(named) ?? (/^[a-z]+$/.test(named) ? named : undefined));
  if (known) return known;
  if (textOf(row, post.id)?.startsWith('at://')) return 'bluesky';
  const linked = layout.isMixed ? postAt(textOf(row, post.permalink))?.platform : undefined;
  return linked ?? tablePlatform(layout, options);
}
