// Scrapers borrow a few keys from a network's own format and rename the rest, so a match alone proves little.
import { SwaygraphError } from '../../../model/errors.ts';
import type { PostRecord } from '../../../model/records.ts';
import type { Payload } from '../../networks/payload.ts';
import type { Slot } from '../columns/fields.ts';
import { type Judgement, judge } from '../columns/judge.ts';
import { nameOf } from '../columns/name.ts';
import type { Row } from '../tables/cells.ts';
import { Paths } from '../tables/nested-cells.ts';
import type { JsonFormat } from './format.ts';

const LINK_NAME =
  /^(?:comment,)?parent(?:,post)?$|^(?:(?:comment,)?parent|quoted|repost(?:ed)?)(?:,post)?,(?:id|uri)$/;
const PROBE_URI = 'at://did:plc:probe/app.bsky.feed.post/probe';
const PROBE_ID = '1000000000000000001';
const ESSENTIALS: [keyof PostRecord, ...Slot[]][] = [
  ['authorId', 'post.authorId', 'post.handle'],
  ['createdAt', 'post.createdAt'],
  ['likes', 'post.likes'],
  ['reposts', 'post.reposts'],
  ['text', 'post.text'],
];

/** How many of a post's essentials the value has as a table's row, and loses in this format. */
export function lossesIn(format: JsonFormat, value: Payload): number {
  const posts = orNothing(() => format.trial?.(value))?.filter((record) => record.type === 'post') ?? [];
  const lost = ESSENTIALS.filter(([field]) => posts.every((post) => post[field] === undefined));
  const links = lostLinks(format, value);
  if (lost.length === 0) return links;
  const { claims, layout } = judgeAlone(value);
  const isFound = (slot: Slot) => claims.in(slot).some(({ column, isGuess }) => !column.isEmpty && !isGuess);
  // A title is no sign that the text below it was read.
  const body = claims.first('post.text')?.filled[0]?.match(/\p{L}{4,}/u)?.[0];
  const isBodyLost =
    claims.has('post.title') && body !== undefined && !posts.some(({ text }) => text?.includes(body));
  return layout.kind === 'posts'
    ? lost.filter(([, ...slots]) => slots.some(isFound)).length + Number(isBodyLost) + links
    : 0;
}

export function isLinkName(key: string): boolean {
  const { concepts, unknown } = nameOf(key);
  return unknown.length === 0 && LINK_NAME.test(concepts.join());
}

/** Most posts refer to none, so keys that are named as links are filled in to see whether the format reads any. */
export function lostLinks(format: JsonFormat, value: Payload): number {
  const links = Object.entries(value).flatMap(([key, held]) => {
    if (!isLinkName(key)) return [];
    const id = held ?? (nameOf(key).concepts.includes('uri') ? PROBE_URI : PROBE_ID);
    return /^(?:\d{12,}$|at:)/.test(String(id)) ? [[key, id]] : [];
  });
  if (links.length === 0) return 0;
  const probe = { ...value, ...Object.fromEntries(links) };
  const posts = orNothing(() => format.trial?.(probe))?.filter((record) => record.type === 'post') ?? [];
  return Number(posts.length > 0 && posts.every((post) => !(post.replyTo ?? post.repostOf ?? post.quoteOf)));
}

/** As the only row of a table. */
export function judgeAlone(value: Payload): Judgement {
  const paths = new Paths();
  const row: Row = [];
  orNothing(() => paths.flatten(value, row));
  return judge(paths.header, [row]);
}

function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SwaygraphError) return undefined;
    throw error;
  }
}
