// Decides what a table holds, from its header and a sample of its rows. No row is read here.
import type { Row } from '../tables/cells.ts';
import { assign } from './assign.ts';
import { claimPlainShapes, guessText, guessTheRest } from './by-values.ts';
import { type Claims, MAPPED } from './claims.ts';
import { type Column, columnsOf } from './column.ts';
import { type ColumnMap, findColumn, parseMap } from './column-map.ts';
import { settleAuthors, settleOtherPosts, settlePlatformFields } from './company.ts';
import type { Slot } from './fields.ts';
import { claimFollows } from './follow-ends.ts';
import { type Layout, layoutFrom } from './layout.ts';
import { claimLinks } from './link-columns.ts';
import { plainName } from './name.ts';
import { confirmAddresses, doubtOtherHandles, preferAddressIds } from './own-address.ts';
import { checkOwnIds } from './own-id.ts';
import { preferOwnTime } from './own-time.ts';
import { preferNearestParent } from './parents.ts';
import { dropAuthorsCounts } from './per-author.ts';
import { type PlatformEvidence, platformEvidence } from './platform.ts';
import { dateOrderByIds, preferExactTime } from './times.ts';

export interface Judgement {
  header: string[];
  layout: Layout;
  claims: Claims;
  evidence?: PlatformEvidence;
  /** The columns that `--map` names and the table lacks. */
  missing: string[];
}

/** A column that only one tool writes names the format in reports. */
const TOOL_MARKS = {
  rtweet: 'urlstco',
  twitteR: 'statussource',
  'twarc-csv': 'referencedtweetsrepliedtoid',
  TAGS: 'fromuseridstr',
  snscrape: 'renderedcontent',
  '4CAT': 'unixtimestamp',
  twint: 'userrtid',
};
/** With no name to go by, fewer rows than this prove nothing. */
const MIN_UNNAMED_ROWS = 3;
const AUTHOR: Slot[] = ['post.authorId', 'post.handle', 'post.name'];

/** `outer` is the platform of the rows inside which these are nested. */
export function judge(header: string[], rows: Row[], pairs?: string[], outer?: PlatformEvidence): Judgement {
  const columns = columnsOf(header, rows);
  const mapped: ColumnMap<Column> = [];
  const missing: string[] = [];
  for (const [slot, name] of parseMap(pairs)) {
    const column = columns[findColumn(header, name)];
    if (column) mapped.push([slot, column]);
    else missing.push(name);
  }
  const claims = assign(columns, mapped);
  const kind = settleKind(claims, rows.length);
  if (kind === 'posts') {
    confirmAddresses(claims);
    preferAddressIds(claims);
    checkOwnIds(claims);
    doubtOtherHandles(claims);
    preferOwnTime(claims);
    preferExactTime(claims);
    dropAuthorsCounts(claims);
    preferNearestParent(claims);
    claimLinks(claims);
    settleOtherPosts(claims);
  }
  const evidence = outer ?? platformEvidence(claims);
  if (kind === 'posts') settlePlatformFields(claims, evidence?.name);
  if (kind !== 'follows') settleAuthors(claims);
  const names = header.map(plainName);
  const layout = layoutFrom(claims, {
    kind,
    tool: Object.entries(TOOL_MARKS).find(([, mark]) => names.includes(mark))?.[0],
    platform: evidence?.name,
    isMixed: evidence?.isMixed,
    holdsSubmissions: holdsSubmissions(claims),
    dateOrder: dateOrderByIds(claims),
  });
  return { header, layout, claims, evidence, missing };
}

function settleKind(claims: Claims, rowCount: number): Layout['kind'] {
  const isMapped = (slot: Slot) => claims.in(slot)[0]?.score === MAPPED;
  const hasNamedText = claims.in('post.text').some(({ isGuess }) => !isGuess);
  const isNamed = claims.all().some(({ isGuess }) => !isGuess);
  const isMappedAsFollows = isMapped('follower.authorId') || isMapped('followee.authorId');
  // Replies without their texts also go from one user to another.
  const isReplies = claims.has('post.id') && claims.has('post.reposts') && claims.has('post.createdAt');
  if (!isMapped('post.text') && (isMappedAsFollows || !(hasNamedText || isReplies)) && claimFollows(claims))
    return 'follows';
  claimPlainShapes(claims);
  if (!hasNamedText && isProfiles(claims)) return claimUsers(claims);
  guessText(claims);
  guessTheRest(claims);
  if (isMapped('post.text')) return 'posts';

  const hasAuthor = claims.has(...AUTHOR);
  const signs = [
    hasAuthor,
    claims.has('post.id', 'post.permalink'),
    claims.has('post.createdAt', 'post.indexedAt'),
  ];
  const count = signs.filter(Boolean).length;
  if (hasNamedText && count > 0) return 'posts';
  if (claims.has('post.text') && count > 1 && (isNamed || rowCount >= MIN_UNNAMED_ROWS)) return 'posts';
  if (claims.has('post.title') && (count === 3 || (count > 0 && platformEvidence(claims)))) return 'posts';
  const isTied = claims.has('post.hashtags', 'parent.id', 'reposted.id', 'referenced.id');
  const isCounted = count === 3 && claims.has('post.likes', 'post.reposts');
  return hasAuthor && signs[1] && (isTied || isCounted) ? 'posts' : 'unknown';
}

function isProfiles(claims: Claims): boolean {
  const isOfPosts = claims.has('post.reposts', 'post.title', 'post.hashtags', 'parent.id', 'reposted.id');
  if (isOfPosts || claims.first('post.permalink')?.holds('address') || claims.first('post.id')?.says('post'))
    return false;
  if (claims.has('post.id') && claims.has('post.authorId'))
    return claims.has('post.followers') && !hasProse(claims);
  const hasId = claims.has('post.id', 'post.authorId');
  const isCounted = claims.has('post.followers') && (hasId || claims.has(...AUTHOR));
  const isDescribed = claims.has('post.name') || claims.first('post.authorId')?.holds('did');
  const isListed = hasId && claims.has('post.handle') && isDescribed && !claims.has('post.likes');
  return (isCounted || Boolean(isListed)) && !hasProse(claims);
}

/** In a column that may be a post's text, as `description` may not. */
function hasProse(claims: Claims): boolean {
  const isLong = (cell: string) => cell.length > 30 || /[#@]/.test(cell);
  const unnamed = claims.free().filter(({ name }) => name.concepts.length === 0);
  const named = claims.in('post.text').map(({ column }) => column);
  return (
    claims.has('post.createdAt') &&
    [...named, ...unnamed].some((column) => column.holds('prose') && column.shareWhere(isLong) > 0.5)
  );
}

function claimUsers(claims: Claims): 'users' {
  if (!claims.has('post.authorId')) {
    for (const claim of claims.in('post.id')) claims.grant({ ...claim, slot: 'post.authorId' });
  }
  for (const { column, slot } of claims.all()) {
    if (!/^post\.(?:authorId|handle|name|profile|followers|following|posts|platform|seenAt)$/.test(slot))
      claims.refuse(column, 'a user has no such field');
  }
  return 'users';
}

function holdsSubmissions(claims: Claims): boolean {
  if (claims.has('parent.id', 'root.id', 'post.title')) return false;
  const [id, text] = [claims.first('post.id'), claims.first('post.text')];
  return Boolean(text?.name.words.includes('selftext') || (id?.says('post') && !text?.says('comment')));
}
