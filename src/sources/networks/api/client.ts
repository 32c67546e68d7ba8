import { SwaygraphError } from '../../../model/errors.ts';
import { type Clock, doubling } from '../../../runtime/clock.ts';
import { parseJson } from '../../files/json/parse.ts';
import { isExhausted, resetWaitMs } from './rate-limits.ts';
import { Refusal, type Request, reasonOf, request, textOf } from './request.ts';
import { bearer, type Query, urlAt } from './settings.ts';

const TIMEOUT_MS = 30_000;
const MAX_TRIES = 5;
const FIRST_RETRY_MS = 1000;

export interface Wait {
  host: string;
  untilMs: number;
}

export interface Surroundings {
  clock: Clock;
  signal?: AbortSignal;
  onNotice?(message: string): void;
  /** A wait for a rate limit begins or, with undefined, ends. */
  onWait?(wait: Wait | undefined): void;
}

/** A token that expires. */
export interface Login {
  token(): Promise<string>;
  /** Resolves with true when the refusal was of the token, and there is a new one. */
  renew(refusal: Refusal): Promise<boolean>;
}

export interface ClientOptions {
  login?: Login;
  tries?: number;
  timeoutMs?: number;
  /** The least time from one call to the next. */
  spacingMs?: number;
  send?: typeof request;
  onReply?(body: unknown): void;
}

export interface Answer {
  body: unknown;
  headers: Headers;
}

/** One network's JSON API. It waits out rate limits, and tries again after a passing failure. */
export class ApiClient {
  readonly address: URL;
  private readonly headers: Record<string, string>;
  private readonly around: Surroundings;
  private readonly options: ClientOptions;
  private limitedUntilMs = 0;
  private nextCallMs = 0;

  constructor(
    address: URL,
    headers: Record<string, string>,
    around: Surroundings,
    options: ClientOptions = {},
  ) {
    this.address = address;
    this.headers = headers;
    this.around = around;
    this.options = options;
  }

  /** Whether a call would first wait for the rate limit. */
  get isLimited(): boolean {
    return this.limitedUntilMs > this.around.clock.nowMs();
  }

  async get(path: string, query?: Query): Promise<unknown> {
    return (await this.call(path, query)).body;
  }

  async post(path: string, json: object): Promise<unknown> {
    const headers = { 'Content-Type': 'application/json' };
    return (await this.call(path, {}, { method: 'POST', headers, body: JSON.stringify(json) })).body;
  }

  call(path: string, query?: Query, init?: Request): Promise<Answer> {
    return this.callUrl(urlAt(this.address, path, query), init);
  }

  async callUrl(url: URL, init: Request = {}): Promise<Answer> {
    if (url.origin !== this.address.origin) throw new Error(`${url.host} is not this client's server.`);
    const { clock, signal } = this.around;
    const { login, tries: maxTries = MAX_TRIES } = this.options;
    for (let tries = 1, isRenewed = false; ; tries++) {
      await this.waitForTurn();
      const token = login && bearer(await login.token());
      try {
        return await this.attempt(url, { ...init, headers: { ...this.headers, ...token, ...init.headers } });
      } catch (error) {
        signal?.throwIfAborted();
        if (error instanceof Refusal && !isRenewed && (await login?.renew(error))) {
          isRenewed = true;
          continue;
        }
        const failure =
          error instanceof SwaygraphError
            ? error
            : new SwaygraphError('unavailable', `${url.host} cannot be reached: ${reasonOf(error)}.`);
        const isLimit = failure instanceof Refusal && failure.status === 429;
        if (isLimit) this.limitUntilReset(failure.headers);
        if (failure.kind !== 'unavailable' || tries >= maxTries) throw failure;
        if (!isLimit) await clock.sleep(doubling(tries, FIRST_RETRY_MS, TIMEOUT_MS), signal);
      }
    }
  }

  private async waitForTurn(): Promise<void> {
    const { clock, signal, onNotice, onWait } = this.around;
    const waitMs = this.limitedUntilMs - clock.nowMs();
    if (waitMs > 0) {
      onNotice?.(`Waiting ${Math.ceil(waitMs / 1000)} s for the rate limit of ${this.address.host}.`);
      onWait?.({ host: this.address.host, untilMs: this.limitedUntilMs });
      await clock.sleep(waitMs, signal).finally(() => onWait?.(undefined));
    }
    if (this.nextCallMs > clock.nowMs()) await clock.sleep(this.nextCallMs - clock.nowMs(), signal);
    if (this.options.spacingMs) this.nextCallMs = clock.nowMs() + this.options.spacingMs;
  }

  private async attempt(url: URL, init: Request): Promise<Answer> {
    const { send = request, onReply, timeoutMs = TIMEOUT_MS } = this.options;
    // Node may collect an AbortSignal.timeout() that only AbortSignal.any() holds, and it then never fires.
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(new Error(`no answer in ${timeoutMs / 1000} s`)), timeoutMs);
    try {
      const signal = AbortSignal.any([late.signal, this.around.signal ?? [], init.signal ?? []].flat());
      const { body: bytes, headers } = await send(url, { ...init, signal });
      const text = await textOf(bytes ?? []);
      if (!/^\s*[[{]/.test(text)) throw new SwaygraphError('input', `${url.host} did not answer in JSON.`);
      if (isExhausted(headers)) this.limitUntilReset(headers);
      const body = parseJson(text);
      onReply?.(body);
      return { body, headers };
    } finally {
      clearTimeout(timer);
    }
  }

  private limitUntilReset(headers: Headers): void {
    const nowMs = this.around.clock.nowMs();
    this.limitedUntilMs = nowMs + resetWaitMs(headers, nowMs);
  }
}
