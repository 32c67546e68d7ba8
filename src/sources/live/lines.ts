// A TCP connection or standard input, with one JSON event or one plain text on each line.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { addAbortSignal, type Readable } from 'node:stream';
import { quote, SwaygraphError } from '../../model/errors.ts';
import type { Fact } from '../../model/facts.ts';
import { isPayload, type Payload } from '../networks/payload.ts';
import type { SourceSettings } from './options.ts';
import { closedByPeer, linesOf, TOO_LONG } from './reading.ts';
import { type Arrival, type Link, type Source, usualBackoffMs } from './source.ts';

const KEEP_ALIVE_MS = 30_000;
/** Each of its lines would otherwise become a post. */
const LAID_OUT_JSON = /^[[{]{1,2}\n(?:\{$|"[^"]*" ?:)/;
const BARE_FIELDS = ['text', 'lang', 'authorId'];
/** A text may well begin with a bracket, but hardly like this. */
const JSON_START = /^(?:\[\s*)?\{\s*(?:["}]|$)/;

export function tcpSource(address: string, settings: SourceSettings): Source {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.port)
    throw new SwaygraphError('usage', `${quote(address)} should look like tcp://localhost:9999.`);
  const peer = { host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port) };
  return {
    name: `tcp://${url.host}`,
    backoffMs: usualBackoffMs,
    async *connect(link) {
      const socket = addAbortSignal(link.signal, connect(peer)).setKeepAlive(true, KEEP_ALIVE_MS);
      await once(socket, 'connect');
      yield* arrivalsFrom(socket, link, settings.silenceSeconds);
      if (!settings.once) throw closedByPeer();
    },
  };
}

export function stdinSource(): Source {
  return { name: 'stdin', connect: (link) => arrivalsFrom(addAbortSignal(link.signal, process.stdin), link) };
}

async function* arrivalsFrom(input: Readable, link: Link, silenceSeconds?: number): AsyncGenerator<Arrival> {
  const { events, clock } = link;
  link.opened(false);
  let line = 0;
  for await (const texts of linesOf(input, silenceSeconds)) {
    if (line === 0 && LAID_OUT_JSON.test(texts.slice(0, 2).join('\n'))) {
      throw new SwaygraphError(
        'input',
        'This JSON runs over several lines. Send one object a line, or name its file.',
      );
    }
    const facts: Fact[] = [];
    const raw: string[] = [];
    for (const text of texts) {
      const place = `line ${++line}`;
      if (text === null) events.skip(`${place}: ${TOO_LONG}`);
      if (!text) continue;
      const given = JSON_START.test(text) ? events.parse(text, place) : { text };
      const value = isBareText(given) ? plainPost(given, clock.nowMs()) : given;
      for (const fact of events.factsOf(value, place)) facts.push(fact);
      raw.push(value === given ? text : JSON.stringify(value));
    }
    yield { facts, raw };
  }
}

function isBareText(value: unknown): value is Payload {
  return (
    isPayload(value) && 'text' in value && Object.keys(value).every((field) => BARE_FIELDS.includes(field))
  );
}

/** Nothing tells a text that is sent again from one that is said again, so each line is a post of its own. */
function plainPost(fields: Payload, nowMs: number): object {
  return { type: 'post', id: `line-${randomUUID()}`, createdAt: new Date(nowMs).toISOString(), ...fields };
}
