import { quote } from '../../../model/errors.ts';
import type { Reading } from '../reading.ts';
import type { Layout } from './layout.ts';

/** Names the format, and warns of what will be missing from the graph. */
export function announce({ kind, tool, post, missing }: Layout, container: string, reading: Reading): void {
  reading.recognise(`${tool ?? kind} ${container}`);
  for (const column of missing)
    reading.warn(`--map names the column ${quote(column)}, which it does not have`);
  if (kind === 'posts' && [post.authorId, post.handle, post.permalink].flat().length === 0) {
    reading.warn('no column is known to hold the author; name it with --map handle=COLUMN');
  }
}

export function unknownColumns(header: string[], { missing }: Layout): string {
  const shown = header.slice(0, 40).map(quote).join(', ') + (header.length > 40 ? ', …' : '');
  if (missing.length > 0) return `--map names ${quote(missing[0])}, but its columns are ${shown}`;
  return `its columns (${shown}) are not known as posts, users or follows; name them, as in --map text=COLUMN --map handle=COLUMN --map createdAt=COLUMN, or --map follower=COLUMN --map followee=COLUMN`;
}
