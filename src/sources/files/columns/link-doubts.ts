// Links between posts that a table has and its reading would lose.
import { quote } from '../../../model/errors.ts';
import { referringColumns, unexplained } from './by-values.ts';
import type { Claims } from './claims.ts';
import type { Column } from './column.ts';
import type { Doubt } from './doubts.ts';
import { namesPosts } from './link-columns.ts';

/** Unused columns that name other posts. */
export function unusedLinks(claims: Claims): Column[] {
  const referring = claims.has('parent.id') ? referringColumns(claims) : referringColumns(claims, 'comment');
  const mentioned = claims
    .free()
    .filter((one) => one.says('mention') && one.says('post') && !one.says('user'));
  const sparse = [...unexplained(claims, 'id', 'uri', 'url'), ...mentioned].filter(namesPosts);
  return [...new Set([...referring, ...sparse])];
}

/** The rows may not go by the kind of id that their links use. */
export function unjoinedLinks(claims: Claims): Doubt[] {
  const isFilled = (column?: Column) => column?.isEmpty === false;
  const isByDid = (column?: Column) => column?.filled[0]?.includes('did:');
  const links = [claims.first('parent.id'), claims.first('quoted.id')];
  const own = [claims.first('post.id'), claims.first('post.permalink')];
  const [byDid, byId] = [links.find(isByDid), links.find((column) => column?.holds('postId'))];
  if (byDid && ![...own, claims.first('post.authorId')].some(isByDid))
    return [unjoined(byDid, "their authors' DIDs", 'DIDs', 'authorId')];
  return byId && !own.some(isFilled) ? [unjoined(byId, 'their ids', 'ids', 'id')] : [];
}

function unjoined({ written }: Column, by: string, lacking: string, field: string): Doubt {
  const warning = `${quote(written)} names posts by ${by}, which the rows lack, so it joins none of them; if the file has the ${lacking}, use --map ${field}=COLUMN`;
  return { warning, map: [] };
}
