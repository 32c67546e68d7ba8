import { type PostRecord, STANCES, type Stance, type UserRecord } from '../../../model/records.ts';
import { objectsOf, stringOf, unescapeText } from '../../networks/payload.ts';
import { withoutSelfLink } from '../../networks/x-text.ts';
import { authorOf } from './authors.ts';
import { asText, countOf, listOf, type Row, textOf, withoutREscapes } from './cells.ts';
import { cleanId, statusOfUrl } from './ids.ts';
import type { Layout, PostColumns } from './layout.ts';

const REFERENCE_FIELDS = new Map<unknown, 'replyTo' | 'repostOf' | 'quoteOf'>([
  ['replied_to', 'replyTo'],
  ['retweeted', 'repostOf'],
  ['quoted', 'quoteOf'],
]);

/** The post in some columns of a row, as written: its id may be empty or rounded. Its author joins `users`. */
export function postIn(
  row: Row,
  columns: PostColumns,
  { tool }: Layout,
  platform: string | undefined,
  users: UserRecord[],
): PostRecord {
  const author = authorOf(row, columns, platform);
  if (author) users.push(author);
  const written = wordsOf(row, columns);
  const text = written && withoutREscapes(tool === 'twarc-csv' ? written.replaceAll('\\n', '\n') : written);
  const post: PostRecord = {
    type: 'post',
    platform,
    id: idIn(row, columns) ?? '',
    authorId: author?.id,
    createdAt: timeOf(row, columns),
    text: text && withoutSelfLink(unescapeText(text)),
    lang: textOf(row, columns.lang),
    likes: countOf(row, columns.likes),
    reposts: countOf(row, columns.reposts),
    replyTo: referenceOf(textOf(row, columns.replyTo)),
    stance: stanceOf(textOf(row, columns.stance)),
    // Set later. Objects of one shape keep the loops that read them fast.
    context: undefined,
    hashtags: undefined,
    urls: undefined,
    mentions: undefined,
    repostOf: undefined,
    quoteOf: undefined,
  };
  // Some tools put the answered user's handle under a name such as `in_reply_to`.
  if (post.replyTo && /^\D/.test(post.replyTo) && /^\d{12,}$/.test(post.id)) post.replyTo = undefined;
  if (columns.references.length === 0) return post;
  for (const { type, id } of objectsOf(listOf(row, columns.references))) {
    const field = REFERENCE_FIELDS.get(type);
    if (field) post[field] = asText(id);
  }
  return post;
}

export function idIn(row: Row, columns: PostColumns): string | undefined {
  const id = textOf(row, columns.id);
  return id === undefined ? statusOfUrl(textOf(row, columns.permalink))?.id : cleanId(id);
}

export function platformIn(row: Row, { post }: Layout): string | undefined {
  const named = textOf(row, post.platform)?.toLowerCase();
  if (named === 'twitter' || named === 'twitter.com') return 'x';
  if (named && /^[a-z]+$/.test(named)) return named;
  return textOf(row, post.id)?.startsWith('at://') ? 'bluesky' : undefined;
}

/** A post may well say "None" or "-". */
function wordsOf(row: Row, { text }: PostColumns): string | undefined {
  return (
    textOf(row, text) ??
    text.map((column) => stringOf(row[column])).find((cell) => cell === 'None' || cell === '-')
  );
}

/** Tools fill in "no parent" with 0, -1 or false, and some put a list of handles under the same name. */
export function referenceOf(written: string | undefined): string | undefined {
  const id = written && cleanId(written);
  return id && !/^(?:-1(?:\.0)?$|false$|[[{@])/i.test(id) && id !== '0' ? id : undefined;
}

function timeOf(row: Row, columns: PostColumns): string | undefined {
  const date = textOf(row, columns.createdAt);
  const clock = date?.includes(':') ? undefined : textOf(row, columns.timeOfDay);
  if (!date || !clock) return date;
  // In a workbook both are numbers of days.
  if (Number(clock) < 1) return Number(date) > 0 ? String(Number(date) + Number(clock)) : date;
  const zone = textOf(row, columns.zone) ?? '';
  return /^[+-]\d{4}$/.test(zone) ? `${date} ${clock} ${zone}` : `${date} ${clock}`;
}

/** Labelled sets use the same column name for a stance towards a topic, which is none of these. */
function stanceOf(written: string | undefined): Stance | undefined {
  return written === undefined ? undefined : STANCES.find((stance) => stance === written.toLowerCase());
}
