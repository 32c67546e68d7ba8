// Where a post can be read on its network.
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { PostRow } from '../report.ts';
import { describePost } from '../rows.ts';
import type { LinkedPostRow } from './schemas.ts';

/** Replies may form a cycle. */
const MAX_DEPTH = 1000;

export function describeLinkedPost(corpus: Corpus, post: number): LinkedPostRow {
  const row = describePost(corpus, post);
  const link = row.platform === 'reddit' ? redditLink(corpus, post) : LINKS.get(row.platform)?.(row);
  return { ...row, link: link ?? null };
}

const LINKS = new Map<string, (post: PostRow) => string | undefined>([
  ['x', xLink],
  ['bluesky', blueskyLink],
  ['mastodon', mastodonLink],
]);

function xLink({ id, author }: PostRow): string | undefined {
  const handle = /^\w{1,15}$/.exec(author?.handle ?? '')?.[0] ?? 'i';
  return /^\d{1,20}$/.test(id) ? `https://x.com/${handle}/status/${id}` : undefined;
}

function blueskyLink({ id }: PostRow): string | undefined {
  const [, account, key] = /^at:\/\/([\w.:%-]+)\/app\.bsky\.feed\.post\/([\w.:~-]+)$/.exec(id) ?? [];
  return key && `https://bsky.app/profile/${account}/post/${key}`;
}

/** A number holds only on the server that gave it, and only that server's own accounts have a bare handle. */
function mastodonLink({ id, author }: PostRow): string | undefined {
  if (/^https:\/\/[^\s"<>]+$/.test(id)) return id;
  const [, name, server] = /^([\w.-]+)@([\w.-]+)$/.exec(author?.id ?? '') ?? [];
  const isLocal = server !== undefined && author?.handle?.toLowerCase() === name;
  return isLocal && /^\d+$/.test(id) ? `https://${server}/@${name}/${id}` : undefined;
}

/** A comment's address holds its submission's id. */
function redditLink({ posts: { keys, thread, replyTo } }: Corpus, post: number): string | undefined {
  const idOf = (other: number, kind: string) =>
    new RegExp(`^reddit:${kind}_([a-z\\d]{1,13})$`).exec(stringAt(keys, other))?.[1];
  let root = post;
  for (let depth = 0; depth < MAX_DEPTH && !idOf(root, 't3'); depth++) {
    const above = thread[root] >= 0 ? thread[root] : replyTo[root];
    if (above < 0) break;
    root = above;
  }
  const [submission, comment] = [idOf(root, 't3'), idOf(post, 't1')];
  if (!submission || (root !== post && !comment)) return undefined;
  return `https://www.reddit.com/comments/${submission}/${comment ? `_/${comment}/` : ''}`;
}
