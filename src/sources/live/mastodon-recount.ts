// Mastodon's streams carry no boosts or favourites, and a new status has none yet. So each is read once more, later.
import type { ApiClient } from '../networks/api/client.ts';
import { STATUSES_PER_CALL, statusesById } from '../networks/api/mastodon.ts';
import { reasonOf } from '../networks/api/request.ts';
import type { Payload } from '../networks/payload.ts';
import type { Link } from './source.ts';

const MAX_WAITING = 200_000;
/** Leaves most of the 300 calls in 5 minutes to the user's other programs. */
const SPACING_MS = 3000;
const REST_MS = 60_000;

export class Recount {
  private readonly delayMs: number;
  /** In the order of their arrival. */
  private readonly dueMs = new Map<string, number>();
  private nextCallMs = 0;

  constructor(delayMs: number) {
    this.delayMs = delayMs;
  }

  add(id: string, nowMs: number): void {
    if (this.delayMs > 0 && this.dueMs.size < MAX_WAITING) this.dueMs.set(id, nowMs + this.delayMs);
  }

  /** The statuses whose time has come, as they are now: at most one call's worth. */
  async due(api: ApiClient, { clock, signal, onNotice }: Link): Promise<Payload[]> {
    const nowMs = clock.nowMs();
    if (nowMs < this.nextCallMs || api.isLimited) return [];
    const ids: string[] = [];
    for (const [id, dueMs] of this.dueMs) if (dueMs > nowMs || ids.push(id) === STATUSES_PER_CALL) break;
    if (ids.length === 0) return [];
    this.nextCallMs = nowMs + SPACING_MS;
    try {
      const statuses = await statusesById(api, ids);
      for (const id of ids) this.dueMs.delete(id);
      return statuses;
    } catch (error) {
      signal.throwIfAborted();
      this.nextCallMs = nowMs + REST_MS;
      onNotice?.(`The counts of boosts and favourites cannot be read now: ${reasonOf(error)}`);
      return [];
    }
  }
}
