import type { Reading } from '../reading.ts';
import {
  blueskyFeedItem,
  blueskyFollows,
  blueskyProfile,
  blueskyThread,
  blueskyView,
  jetstream,
  tapEvent,
} from './bluesky.ts';
import { discussion } from './discussion.ts';
import type { JsonFormat } from './format.ts';
import { mastodonAccount, mastodonFrame, mastodonStatus } from './mastodon.ts';
import { mastodonActivity, mastodonActor, mastodonLikes } from './mastodon-archive.ts';
import { redditDump, redditForum, redditListing, redditThread } from './reddit.ts';
import { native, readerOfValues } from './values.ts';
import { xArchive, xArchiveNote } from './x-archive.ts';
import { xV1Account, xV1Notice, xV1Status } from './x-v1.ts';
import { xV2Account, xV2Includes, xV2Post, xV2Response } from './x-v2.ts';
import { xOlderWebPage, xWebPage } from './x-web.ts';
import { zeeschuimer } from './zeeschuimer.ts';

/** The first that matches reads the value. */
export const FORMATS: JsonFormat[] = [
  redditDump,
  native,
  tapEvent,
  jetstream,
  xV1Status,
  zeeschuimer,
  xWebPage,
  xV2Response,
  xV2Post,
  mastodonStatus,
  blueskyView,
  blueskyThread,
  blueskyFeedItem,
  blueskyFollows,
  redditListing,
  redditThread,
  redditForum,
  xArchive,
  xArchiveNote,
  xOlderWebPage,
  mastodonActivity,
  mastodonActor,
  mastodonLikes,
  discussion,
  xV1Notice,
  mastodonFrame,
  xV1Account,
  xV2Account,
  xV2Includes,
  blueskyProfile,
  mastodonAccount,
];

/** These remember nothing from one value to the next but synced accounts, so any thread may read them. */
export const STATELESS: ReadonlySet<JsonFormat> = new Set([
  redditDump,
  redditThread,
  native,
  xV1Status,
  xV1Account,
  xV1Notice,
  xV2Response,
  xV2Post,
  xV2Account,
  mastodonStatus,
  mastodonFrame,
  jetstream,
  tapEvent,
  blueskyView,
  blueskyFeedItem,
  blueskyProfile,
]);

export function valueReader(reading: Reading, container: string): (value: unknown, line: number) => void {
  return readerOfValues(FORMATS, reading, container).read;
}
