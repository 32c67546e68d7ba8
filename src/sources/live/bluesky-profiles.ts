import { LRUCache } from 'lru-cache';
import type { Fact } from '../../model/facts.ts';
import { idOf } from '../../model/keys.ts';
import { userKeysOf } from '../../model/references.ts';
import { DAY_MS } from '../../model/time.ts';
import { toFacts } from '../../model/to-facts.ts';
import { blueskyProfiles, isDid, PROFILES_PER_CALL } from '../networks/api/bluesky-profiles.ts';
import { ApiClient, type Surroundings } from '../networks/api/client.ts';
import { isLocal } from '../networks/api/public-address.ts';
import { reasonOf } from '../networks/api/request.ts';
import { addressOf, givenAddress } from '../networks/api/settings.ts';
import type { Completer } from './source.ts';

const MAX_ACCOUNTS = 200_000;
/** Likes outnumber posts many times, and must not keep authors waiting. */
const MAX_BACKLOG_FOR_LIKES = 1000;
const FRESH_MS = DAY_MS;
const CALLS_AT_ONCE = 4;
/** The stream is held back meanwhile. What is left waits for the next batch. */
const MAX_BATCH_MS = 5000;
const REST_MS = 60_000;
const LATER = '`swaygraph collect bluesky --refresh` looks them up';

/** A local Jetstream may carry another network, whose accounts the public server is not to be asked about. */
export function profileCompleter(jetstream: URL): (around: Surroundings) => Completer | undefined {
  const address = isLocal(jetstream) ? givenAddress('BLUESKY_API_URL') : addressOf('BLUESKY_API_URL');
  return (around) => {
    if (address) return new ProfileQueue(address, around);
    return void around.onNotice?.('Set BLUESKY_API_URL to have handles and follower counts looked up.');
  };
}

/** Looks each account up once a day. */
class ProfileQueue implements Completer {
  private readonly api: ApiClient;
  private readonly around: Surroundings;
  private readonly askedMs = new LRUCache<string, number>({ max: MAX_ACCOUNTS });
  private readonly waiting = new Set<string>();
  private restUntilMs = 0;

  constructor(address: URL, around: Surroundings) {
    this.api = new ApiClient(address, {}, around, { tries: 1 });
    this.around = around;
  }

  get hasWork(): boolean {
    return this.waiting.size > 0 && !this.api.isLimited && this.around.clock.nowMs() >= this.restUntilMs;
  }

  async factsFor(kept: Fact[], isLast: boolean): Promise<Fact[]> {
    const { clock, onNotice } = this.around;
    for (const fact of kept) {
      if (fact.type === 'like' && this.waiting.size >= MAX_BACKLOG_FOR_LIKES) continue;
      for (const did of fact.type === 'user' ? [] : userKeysOf(fact).map(idOf).filter(isDid)) {
        const isFresh = clock.nowMs() - (this.askedMs.get(did) ?? Number.NaN) < FRESH_MS;
        if (!isFresh && this.waiting.size < MAX_ACCOUNTS) this.waiting.add(did);
      }
    }
    const signal = AbortSignal.timeout(MAX_BATCH_MS);
    const facts = await Promise.all(Array.from({ length: CALLS_AT_ONCE }, () => this.lookUp(signal)));
    if (isLast && this.waiting.size > 0)
      onNotice?.(`Accounts still without a profile: ${this.waiting.size}. ${LATER}.`);
    return facts.flat();
  }

  private async lookUp(signal: AbortSignal): Promise<Fact[]> {
    const { clock, onNotice } = this.around;
    const facts: Fact[] = [];
    while (this.hasWork && !signal.aborted) {
      const dids: string[] = [];
      for (const did of this.waiting)
        if (this.waiting.delete(did) && dids.push(did) === PROFILES_PER_CALL) break;
      try {
        const users = await blueskyProfiles(this.api, dids, signal);
        const seenAt = new Date(clock.nowMs()).toISOString();
        facts.push(...toFacts(users.map((user) => ({ ...user, seenAt }))));
        for (const did of dids) this.askedMs.set(did, clock.nowMs());
      } catch (error) {
        for (const did of dids) this.waiting.add(did);
        if (signal.aborted || !this.hasWork) break;
        this.restUntilMs = clock.nowMs() + REST_MS;
        onNotice?.(`Profiles are asked for again in ${REST_MS / 1000} s. ${reasonOf(error)}`);
      }
    }
    return facts;
  }
}
