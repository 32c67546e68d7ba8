// What a collecting run asks of a network.
import { SwaygraphError } from '../../model/errors.ts';
import type { Query } from '../../model/query/tree.ts';
import type { PostRecord, SocialRecord, UserRecord } from '../../model/records.ts';
import type { Surroundings } from '../networks/api/client.ts';
import type { XBudget } from '../networks/api/x-budget.ts';
import type { Thread } from './threads/thread.ts';

/** From `sinceMs` on and before `untilMs`. Either may be infinite. */
export interface Span {
  sinceMs: number;
  untilMs: number;
}

/** One entry of a feed. */
export interface Found {
  /** Of the post or repost among the records. */
  id: string;
  /** The time by which the feed is sorted. */
  timeMs: number;
  /** With its author and the posts that it refers to. Empty for a private post. */
  records: SocialRecord[];
  /** The id of the account that it answers. */
  answered?: string;
  /** What `Network.thread` takes. Absent when the post neither answers nor is answered. */
  conversation?: string;
}

/** A search, a timeline or an account's posts. */
export interface Feed {
  /** For messages. A later run also knows the feed by it. */
  name: string;
  /** Pages, newest first, which may reach beyond the span on either side. Ending says that there is no more. */
  read(span: Span): AsyncIterable<Found[]>;
}

/** There is more, but the network does not give it. */
export class CutShort extends SwaygraphError {
  constructor(cause: string) {
    super('input', cause);
  }
}

export class BudgetSpent extends SwaygraphError {
  constructor({ limit }: XBudget) {
    super('conflict', `The budget of ${limit} posts and users allows no further call.`);
  }
}

export interface NetworkContext extends Surroundings {
  /** The ids of accounts that ask not to be shown or indexed. The network adds each that it sees. */
  hidden: Set<string>;
  /** How many more posts the run takes. */
  room(): number;
  warn(message: string): void;
  /** Counts things that could not be had, under a description such as "reposts without a record". */
  miss(what: string, count?: number): void;
}

export type Batches = AsyncIterable<SocialRecord[]>;

export interface Network {
  host: string;
  budget?: XBudget;
  /** By handle or id. Throws when there is none. */
  account(name: string): Promise<UserRecord>;
  /** Feeds that between them hold every match. Makes no call, and throws when the network cannot answer. */
  search(query: Query): Feed[];
  postsOf(name: string): Feed[];
  profiles?(userIds: string[]): Batches;
  thread(conversation: string, thread: Thread): Promise<void>;
  reposts?(post: PostRecord): Batches;
  /** Its followers and, in a list of their own, those whom it follows. */
  follows?(userId: string): Batches[];
  /** The posts as they are now, and deletes for those that are gone. `isFromHere`: this server gave the id. */
  reread(posts: PostRecord[], isFromHere: (post: PostRecord) => boolean): Batches;
}

/** One entry that cannot be read does not cost the others of its page. */
export function foundAmong<Item>(
  items: Item[],
  context: NetworkContext,
  read: (item: Item) => Found,
): Found[] {
  return items.flatMap((item) => {
    try {
      const found = read(item);
      if (Number.isFinite(found.timeMs)) return found;
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
    }
    context.miss('posts without a readable id or time');
    return [];
  });
}

/** The post that the records are about; the others are its context. */
export function mainPost(records: SocialRecord[]): PostRecord | undefined {
  return records.find((record): record is PostRecord => record.type === 'post' && !record.context);
}

/** Others may refer to a post by any of these. */
export function idsOf({ id, formerIds = [] }: PostRecord): string[] {
  return [id, ...formerIds];
}

/** Asks once for each name. */
export function remembered<T>(find: (name: string) => Promise<T>): (name: string) => Promise<T> {
  const answers = new Map<string, Promise<T>>();
  return (name) => answers.get(name) ?? (answers.set(name, find(name)).get(name) as Promise<T>);
}

/** A user's follow of another, or the other's of them, with the other's profile. */
export function followRecords(
  userId: string,
  other: UserRecord,
  side: 'followers' | 'following',
): SocialRecord[] {
  const [followerId, followeeId] = side === 'followers' ? [other.id, userId] : [userId, other.id];
  return [other, { type: 'follow', platform: other.platform, followerId, followeeId }];
}
