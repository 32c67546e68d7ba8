// The list of reposters has no times. Each repost's own record has its time, and the repost that led to it.

import { LRUCache } from 'lru-cache';
import { SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord } from '../../../model/records.ts';
import { commitRecords } from '../../networks/bluesky-jetstream.ts';
import { blueskyUser } from '../../networks/bluesky-views.ts';
import { objectAt, objectsOf, type Payload, stringOf } from '../../networks/payload.ts';
import type { Batches } from '../network.ts';
import { type BlueskyClients, listOf, PAGE_SIZE } from './clients.ts';

const collection = 'app.bsky.feed.repost';
const MAX_PAGES = 50;
const REMEMBERED_REPOSTS = 200_000;

/** How far an account's reposts have been read, newest first. */
interface Reading {
  byPost: Map<unknown, Payload>;
  pages: number;
  cursor?: string;
}

export class BlueskyReposts {
  private readonly clients: BlueskyClients;
  private readonly readings = new LRUCache<string, Reading>({
    maxSize: REMEMBERED_REPOSTS,
    sizeCalculation: ({ byPost }) => byPost.size + 1,
  });

  constructor(clients: BlueskyClients) {
    this.clients = clients;
  }

  async *of(uri: string): Batches {
    const { appView, context } = this.clients;
    for await (const profiles of listOf(appView, 'app.bsky.feed.getRepostedBy', { uri }, 'repostedBy')) {
      for (const user of profiles.flatMap((profile) => blueskyUser(profile) ?? [])) {
        yield context.hidden.has(user.id) ? [user] : [user, ...(await this.repostBy(user.id, uri))];
      }
    }
  }

  private async repostBy(did: string, uri: string): Promise<SocialRecord[]> {
    const { context } = this.clients;
    try {
      const found = await this.find(did, uri);
      const commit = { collection, rkey: stringOf(found?.uri)?.split('/').at(-1), record: found?.value };
      if (found) return commitRecords(commit, did, context.clock.nowMs());
      context.miss(`reposts that are not among their account’s latest ${MAX_PAGES * PAGE_SIZE}`);
    } catch (error) {
      if (!(error instanceof SwaygraphError) || !['input', 'not-found'].includes(error.kind)) throw error;
      context.miss(`reposts whose record could not be read (${error.message.replace(/\.$/, '')})`);
    }
    return [];
  }

  private async find(repo: string, uri: string): Promise<Payload | undefined> {
    const { directory } = this.clients;
    const reading: Reading = this.readings.get(repo) ?? { byPost: new Map(), pages: 0 };
    while (!reading.byPost.has(uri) && reading.pages < MAX_PAGES) {
      const query = { repo, collection, limit: PAGE_SIZE, cursor: reading.cursor };
      const { records, cursor } = objectAt(
        await directory.servers.ask(await directory.pdsOf(repo), (pds) =>
          pds.get('/xrpc/com.atproto.repo.listRecords', query),
        ),
      );
      for (const record of objectsOf(records))
        reading.byPost.set(objectAt(record.value, 'subject').uri, record);
      reading.pages = cursor && cursor !== reading.cursor ? reading.pages + 1 : MAX_PAGES;
      reading.cursor = stringOf(cursor);
    }
    this.readings.set(repo, { ...reading });
    return reading.byPost.get(uri);
  }
}
