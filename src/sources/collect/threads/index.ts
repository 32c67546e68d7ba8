import { quote, SwaygraphError } from '../../../model/errors.ts';
import { keyOf } from '../../../model/keys.ts';
import type { SocialRecord } from '../../../model/records.ts';
import type { Surroundings } from '../../networks/api/client.ts';
import { idsOf } from '../network.ts';
import { bluesky } from './bluesky.ts';
import { mastodon } from './mastodon.ts';
import { reddit } from './reddit.ts';
import { Thread, type ThreadSettings } from './thread.ts';
import { x } from './x.ts';

const DEFAULT_MAX_POSTS = 20_000;
/** Mastodon comes last, as any host may be one of its servers. */
const NETWORKS = [x, reddit, bluesky, mastodon];

export interface FetchedThread {
  /** The key of the post that the address named. */
  post: string;
  posts: number;
  /** The network and the host that answered, as in `mastodon example.org`. */
  server: string;
  records: SocialRecord[];
  /** Why the thread may be incomplete. Empty when it is whole. */
  holes: string[];
  warnings: string[];
}

/** Checks the address and the credentials, and returns the download without beginning it. */
export function planFetch(
  url: string,
  settings: ThreadSettings,
): (around: Surroundings) => Promise<FetchedThread> {
  const address = /^[a-z]+:\/\//i.test(url) ? url : `https://${url}`;
  for (const { platform, maxPosts = DEFAULT_MAX_POSTS, downloadOf } of NETWORKS) {
    const download = downloadOf(address, settings);
    if (!download) continue;
    return async (around) => {
      const thread = new Thread(settings.maxPosts ?? maxPosts);
      const { id, api } = await download(thread, around);
      const posts = thread.records.filter((record) => record.type === 'post');
      return {
        post: keyOf(platform, posts.find((post) => idsOf(post).includes(id))?.id ?? id),
        server: `${platform} ${api.address.host}`,
        posts: thread.posts,
        records: thread.records,
        holes: [...thread.holes, ...absentParents(thread)],
        warnings: [...thread.warnings, ...privatePosts(thread)],
      };
    };
  }
  throw new SwaygraphError(
    'usage',
    `${quote(url)} is not the address of a post on Bluesky, Mastodon, X or Reddit.`,
  );
}

function privatePosts({ privateIds: { size } }: Thread): string[] {
  return size > 0 ? [`Private and direct posts that were left out: ${size}.`] : [];
}

function absentParents({ records }: Thread): string[] {
  const posts = records.filter((record) => record.type === 'post');
  const absent = new Set(posts.flatMap(({ replyTo, context }) => (replyTo && !context ? replyTo : [])));
  for (const id of posts.flatMap(idsOf)) absent.delete(id);
  return absent.size > 0 ? [`posts that others answer, but that were not given: ${absent.size}`] : [];
}
