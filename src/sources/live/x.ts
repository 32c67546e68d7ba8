// X's filtered stream. X bills each post and each user, so the cursor is the number read so far.

import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { SwaygraphError } from '../../model/errors.ts';
import { typedHashtag } from '../../model/hashtags.ts';
import { doubling } from '../../runtime/clock.ts';
import { ApiClient } from '../networks/api/client.ts';
import { explanation, isUsageCap, Refusal, request } from '../networks/api/request.ts';
import { urlAt } from '../networks/api/settings.ts';
import { X_FIELDS, xAccess } from '../networks/api/x.ts';
import { XBudget } from '../networks/api/x-budget.ts';
import { objectAt, objectsOf } from '../networks/payload.ts';
import type { SourceSettings } from './options.ts';
import { closedByPeer, linesOf, TOO_LONG } from './reading.ts';
import type { Arrival, Link, Source } from './source.ts';

const STREAM = '/2/tweets/search/stream';
const RULES = `${STREAM}/rules`;
const RULE_TAG = 'swaygraph';
/** X sends a heartbeat at least every 20 s. */
const SILENCE_SECONDS = 30;

export function xSource(settings: SourceSettings): Source {
  const { budget = 0, silenceSeconds = SILENCE_SECONDS } = settings;
  const { address, headers } = xAccess(settings.address);
  if (budget === 0) {
    throw new SwaygraphError(
      'usage',
      'X bills each post and each user. Say with --budget how many may be read.',
    );
  }
  let hasRules = false;
  let spending: XBudget | undefined;

  async function* connect(link: Link): AsyncGenerator<Arrival> {
    spending ??= new XBudget(budget, link.clock, Number(link.cursor ?? 0));
    if (spending.room <= 0) {
      throw new SwaygraphError(
        'conflict',
        `${spending.spent} posts and users have been read from X so far. Give a larger --budget to go on.`,
      );
    }
    if (!hasRules) link.onNotice?.(spending.forecast());
    if (!hasRules) await setRule(new ApiClient(address, headers, link), settings.rule ?? ruleFor(settings));
    hasRules = true;
    const { body } = await request(urlAt(address, STREAM, X_FIELDS), { headers, signal: link.signal });
    link.opened(false);
    for await (const lines of linesOf(Readable.fromWeb(body as ReadableStream), silenceSeconds)) {
      for (const text of lines) {
        if (text === null) link.events.skip(`an event: ${TOO_LONG}`);
        const message = objectAt(text && link.events.parse(text));
        if (!text || !message.data) {
          if (message.errors || message.title)
            throw new SwaygraphError(
              isUsageCap(text ?? '') ? 'conflict' : 'unavailable',
              `${address.host} sent an error${explanation(text ?? '')}`,
            );
          yield { facts: [] };
          continue;
        }
        spending.count(message);
        yield { facts: link.events.factsOf(message), raw: [text], cursor: String(spending.spent) };
        if (spending.room <= 0) return link.onNotice?.(`The budget of ${budget} posts and users is spent.`);
      }
    }
    throw closedByPeer();
  }

  return { name: 'x', isPaid: true, connect, backoffMs };
}

/** The waits that X asks for: none at first, then by the kind of failure. */
function backoffMs(failures: number, error: unknown): number {
  if (!(error instanceof Refusal)) return Math.min(250 * (failures - 1), 16_000);
  return error.status === 429 ? doubling(failures, 60_000, 960_000) : doubling(failures, 5000, 320_000);
}

function ruleFor({ hashtags, languages }: SourceSettings): string | undefined {
  const anyOf = (terms: string[]) => (terms.length > 1 ? `(${terms.join(' OR ')})` : terms[0]);
  if (!hashtags) return undefined;
  const topic = anyOf(hashtags.map((tag) => `#${typedHashtag(tag)}`));
  return languages ? `${topic} ${anyOf(languages.map((language) => `lang:${language}`))}` : topic;
}

/** Rules outlive a run, so the last run's is replaced. Those that others made are left alone. */
async function setRule(api: ApiClient, rule: string | undefined): Promise<void> {
  const rules = objectsOf(objectAt(await api.get(RULES)).data);
  if (rule === undefined) {
    if (rules.length > 0) return;
    throw new SwaygraphError('usage', 'The X app has no rule yet. Give --hashtags or --rule.');
  }
  const change = async (body: object) => {
    const reply = objectAt(await api.post(RULES, body));
    if (reply.errors)
      throw new SwaygraphError('input', `X refused the rule${explanation(JSON.stringify(reply))}`);
  };
  if (!rules.some(({ value }) => value === rule)) await change({ add: [{ value: rule, tag: RULE_TAG }] });
  const ids = rules.filter(({ tag, value }) => tag === RULE_TAG && value !== rule).map(({ id }) => id);
  if (ids.length > 0) await change({ delete: { ids } });
}
