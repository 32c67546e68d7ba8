import { SwaygraphError } from '../../../model/errors.ts';
import { type Clock, doubling } from '../../../runtime/clock.ts';
import { parseJson } from '../../files/json/parse.ts';
import { Refusal, type Request, reasonOf, request, textOf } from './request.ts';
import { type Query, urlAt } from './settings.ts';

const TIMEOUT_MS = 30_000;
const MAX_TRIES = 5;
const FIRST_RETRY_MS = 1000;
/** Every network's limit starts afresh within a quarter of an hour. */
const MAX_WAIT_MS = 16 * 60_000;
const UNSTATED_WAIT_MS = 60_000;
/** A reset above this many seconds is a Unix time; one below it counts from now. */
const UNIX_SECONDS = 1e9;

export interface Surroundings {
  clock: Clock;
  signal?: AbortSignal;
  onNotice?(message: string): void;
}

/** One network's JSON API. It waits out rate limits, and tries again after a passing failure. */
export class ApiClient {
  private readonly address: URL;
  private readonly headers: Record<string, string>;
  private readonly around: Surroundings;
  /** Set when an answer said that no call is left. */
  private pauseMs = 0;

  constructor(address: URL, headers: Record<string, string>, around: Surroundings) {
    this.address = address;
    this.headers = headers;
    this.around = around;
  }

  async get(path: string, query?: Query): Promise<unknown> {
    return (await this.call(path, query)).body;
  }

  async call(path: string, query?: Query, init: Request = {}): Promise<{ body: unknown; headers: Headers }> {
    const { clock, signal, onNotice } = this.around;
    const url = urlAt(this.address, path, query);
    for (let tries = 1; ; tries++) {
      if (this.pauseMs > 0) {
        onNotice?.(`Waiting ${Math.ceil(this.pauseMs / 1000)} s for the rate limit of ${url.host}.`);
        await clock.sleep(this.pauseMs, signal);
        this.pauseMs = 0;
      }
      try {
        return await this.attempt(url, init);
      } catch (error) {
        signal?.throwIfAborted();
        const failure =
          error instanceof SwaygraphError
            ? error
            : new SwaygraphError('unavailable', `${url.host} cannot be reached: ${reasonOf(error)}.`);
        if (failure.kind !== 'unavailable' || tries === MAX_TRIES) throw failure;
        if (failure instanceof Refusal && failure.status === 429) this.pauseUntilReset(failure.headers);
        else await clock.sleep(doubling(tries, FIRST_RETRY_MS, TIMEOUT_MS), signal);
      }
    }
  }

  private async attempt(url: URL, init: Request): Promise<{ body: unknown; headers: Headers }> {
    const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), this.around.signal ?? []].flat());
    const { body, headers } = await request(url, {
      ...init,
      headers: { ...this.headers, ...init.headers },
      signal,
    });
    const text = await textOf(body ?? []);
    if (!/^\s*[[{]/.test(text)) throw new SwaygraphError('input', `${url.host} did not answer in JSON.`);
    if (Number.parseFloat(limitHeader(headers, 'remaining') ?? '') < 1) this.pauseUntilReset(headers);
    return { body: parseJson(text), headers };
  }

  /** X and Bluesky give the reset in Unix seconds, Reddit in seconds from now, and Mastodon as an ISO time. */
  private pauseUntilReset(headers: Headers): void {
    const reset = headers.get('retry-after') ?? limitHeader(headers, 'reset') ?? '';
    const seconds = Number(reset || Number.NaN);
    const resetMs = Number.isNaN(seconds) ? Date.parse(reset) : seconds * 1000;
    const waitMs = seconds < UNIX_SECONDS ? resetMs : resetMs - this.around.clock.nowMs();
    this.pauseMs = Number.isNaN(waitMs)
      ? UNSTATED_WAIT_MS
      : Math.min(Math.max(waitMs, FIRST_RETRY_MS), MAX_WAIT_MS);
  }
}

function limitHeader(headers: Headers, name: string): string | null {
  return (
    headers.get(`x-rate-limit-${name}`) ??
    headers.get(`x-ratelimit-${name}`) ??
    headers.get(`ratelimit-${name}`)
  );
}
