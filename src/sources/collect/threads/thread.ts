import { z } from 'zod';
import { SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord } from '../../../model/records.ts';
import type { ApiClient, Surroundings } from '../../networks/api/client.ts';
import { addressOption } from '../../networks/api/settings.ts';

export const threadOptions = z.strictObject({
  maxPosts: z
    .int()
    .min(1)
    .max(200_000)
    .optional()
    .describe(
      'Ask for no more once this many posts are in (default: 1000 for X, which bills each, else 20000)',
    ),
  address: addressOption.describe('The address of the network’s API, in place of its usual one'),
  archive: z.boolean().optional().describe('X: search all posts, not only those of the last 7 days'),
});
export type ThreadSettings = z.output<typeof threadOptions>;

/** Downloads the conversation, and returns the id of the post that the address named, and who was asked. */
export type Download = (thread: Thread, around: Surroundings) => Promise<{ id: string; api: ApiClient }>;

export interface ThreadNetwork {
  platform: string;
  maxPosts?: number;
  /** Undefined when the address is not of this network. Throws when a credential is missing. */
  downloadOf(url: string, settings: ThreadSettings): Download | undefined;
}

/** A conversation as it comes in. */
export class Thread {
  readonly records: SocialRecord[] = [];
  /** Why it may be incomplete. */
  readonly holes = new Set<string>();
  readonly warnings: string[] = [];
  /** Those that were left out. */
  readonly privateIds = new Set<string>();
  /** Set once a call has failed in a way that further calls would too. */
  failure?: SwaygraphError;
  private readonly ids = new Set<string>();
  private readonly maxPosts: number;

  constructor(maxPosts: number) {
    this.maxPosts = maxPosts;
  }

  get posts(): number {
    return this.ids.size;
  }

  get room(): number {
    return this.maxPosts - this.ids.size;
  }

  add(records: SocialRecord[]): void {
    for (const record of records) {
      this.records.push(record);
      if (record.type === 'post' && !record.context) this.ids.add(record.id);
    }
  }

  /** A call for more posts. Undefined when the limit is reached or the call fails; what is in by then stands. */
  async more<T>(call: () => Promise<T>): Promise<T | undefined> {
    if (this.room <= 0)
      return void this.holes.add(`it has more than ${this.maxPosts} posts; raise --max-posts`);
    if (this.failure) return undefined;
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      if (error.kind === 'unavailable' || error.kind === 'conflict') this.failure = error;
      return void this.holes.add(error.message.replace(/\.$/, ''));
    }
  }
}
