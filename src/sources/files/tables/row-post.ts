import { type PostRecord, STANCES, type Stance, type UserRecord } from '../../../model/records.ts';
import { objectsOf, stringOf, unescapeText } from '../../networks/payload.ts';
import { withoutSelfLink } from '../../networks/x-text.ts';
import type { Layout, PostColumns } from '../columns/layout.ts';
import { blueskyUri, type PostAddress, postAt, RECORD_KEY } from './addresses.ts';
import { authorOf } from './authors.ts';
import { asText, countOf, flagOf, listOf, type Row, textOf } from './cells.ts';
import { isSameId, postIdOf } from './ids.ts';
import { type Kind, kindNamed } from './labels.ts';
import { inNetworkTerms } from './network-rows.ts';
import { languageOf, restoredText } from './printed-text.ts';
import { timeIn } from './row-time.ts';

const REFERENCE_FIELDS: Partial<Record<Kind, 'replyTo' | 'repostOf' | 'quoteOf'>> = {
  reply: 'replyTo',
  repost: 'repostOf',
  quote: 'quoteOf',
};

/** The post in some columns of a row, as written: its id may be empty or rounded. Its author joins `users`. */
export function postIn(
  row: Row,
  columns: PostColumns,
  layout: Layout,
  platform: string | undefined,
  users: UserRecord[],
): PostRecord {
  const writtenId = textOf(row, columns.id);
  const id = writtenId && postIdOf(writtenId);
  const address = ownAddress(row, columns, id, platform);
  const author = authorOf(row, columns, platform, address);
  if (author) users.push(author);
  const written = wordsOf(row, columns);
  const text =
    written && restoredText(layout.tool === 'twarc-csv' ? written.replaceAll('\\n', '\n') : written);
  const post: PostRecord = {
    type: 'post',
    platform,
    id: id ?? address?.id ?? '',
    authorId: author?.id,
    createdAt: timeIn(row, columns),
    text: text && withoutSelfLink(unescapeText(text)),
    lang: languageOf(row, columns.lang),
    likes: countOf(row, columns.likes),
    reposts: countOf(row, columns.reposts),
    stance: stanceOf(textOf(row, columns.stance)),
    // Set later. Objects of one shape keep the loops that read them fast.
    context: undefined,
    hashtags: undefined,
    urls: undefined,
    mentions: undefined,
    replyTo: realId(textOf(row, columns.replyTo)),
    repostOf: undefined,
    quoteOf: undefined,
    thread: undefined,
  };
  if (columns === layout.post) addReferences(post, row, layout);
  if (columns.title.length > 0 || platform !== 'x') inNetworkTerms(post, row, columns, layout, address);
  return post;
}

/** Undefined when it leads to another post, and also when it would tell nothing that the row does not. */
function ownAddress(
  row: Row,
  columns: PostColumns,
  id: string | undefined,
  platform?: string,
): PostAddress | undefined {
  if (id && platform === 'x' && textOf(row, columns.handle)) return undefined;
  const address = postAt(textOf(row, columns.permalink));
  if (!address || !id) return platform === 'reddit' && address?.platform !== platform ? undefined : address;
  return isSameId(id, address.id) ? address : undefined;
}

function addReferences(post: PostRecord, row: Row, layout: Layout): void {
  post.replyTo = referenceIn(row, layout.parent);
  post.thread = referenceIn(row, layout.root);
  if (post.thread === post.id) post.thread = undefined;
  // Some tools put the answered user's handle under a name such as `in_reply_to`.
  if (post.replyTo && /^\D/.test(post.replyTo) && /^\d{12,}$/.test(post.id)) post.replyTo = undefined;
  const { references } = layout.post;
  const second = layout.secondReferenced;
  if (references.length + second.id.length === 0) return;
  const listed = [
    ...objectsOf(listOf(row, references)),
    { type: textOf(row, second.kind), id: referenceIn(row, second) },
  ];
  for (const { type, id } of listed) {
    const field = REFERENCE_FIELDS[kindNamed(stringOf(type)) ?? 'post'];
    if (field) post[field] = asText(id);
  }
}

/** The id of another post. */
export function referenceIn(row: Row, columns: PostColumns): string | undefined {
  const written = textOf(row, columns.id);
  if (written === undefined) return postAt(textOf(row, columns.permalink))?.id;
  const did = RECORD_KEY.test(written) ? textOf(row, columns.authorId) : undefined;
  return did?.startsWith('did:') ? blueskyUri(did, written) : realId(written);
}

/** Tools fill in "none" with 0, -1 or false, and some put handles under the same name. */
function realId(written: string | undefined): string | undefined {
  const id = written && postIdOf(written);
  return id && !/^(?:-1(?:\.0)?$|false$|[[{@])/i.test(id) && id !== '0' ? id : undefined;
}

export function kindIn(row: Row, { post, referenced }: Layout): Kind | undefined {
  const named = kindNamed(textOf(row, referenced.kind)) ?? kindNamed(textOf(row, post.kind));
  if (named !== undefined && named !== 'post') return named;
  if (flagOf(row, post.isRepost)) return 'repost';
  if (flagOf(row, post.isQuote)) return 'quote';
  return flagOf(row, post.isReply) ? 'reply' : named;
}

/** A post may well say "None" or "-". */
function wordsOf(row: Row, { text }: PostColumns): string | undefined {
  return (
    textOf(row, text) ??
    text.map((column) => stringOf(row[column])).find((cell) => cell === 'None' || cell === '-')
  );
}

/** Labelled sets use the same column name for a stance towards a topic, which is none of these. */
function stanceOf(written: string | undefined): Stance | undefined {
  return written === undefined ? undefined : STANCES.find((stance) => stance === written.toLowerCase());
}
