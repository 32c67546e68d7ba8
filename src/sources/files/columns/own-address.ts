// A column of links may hold each post's own address, or links that the posts share.
import { type PostAddress, postAt } from '../tables/addresses.ts';
import { cleanId, isSameId } from '../tables/ids.ts';
import type { Claims } from './claims.ts';

const MIN_AUTHORS = 3;

export function isAddressOf(address: string, id: string): boolean {
  const linked = postAt(address)?.id;
  return linked !== undefined && isSameId(cleanId(id), linked);
}

/** An address that holds its row's id is no guess, whatever its column is called. */
export function confirmAddresses(claims: Claims): void {
  const [[address], [id]] = [claims.in('post.permalink'), claims.in('post.id')];
  if (address && id && address.column.agreement(id.column, isAddressOf) > 0.9)
    address.isGuess = id.isGuess = false;
}

/** The account that was searched for, or answered, may stand under a name as good as the author's. */
export function doubtOtherHandles(claims: Claims): void {
  const [[handle], addresses] = [claims.in('post.handle'), claims.first('post.permalink')];
  if (!handle?.column.holds('handle') || !addresses || !claims.isOpen(handle.column)) return;
  const bare = (written: string) => written.toLowerCase().replace(/^@|@.*/g, '');
  const pairs = addresses.beside(handle.column).flatMap(([address, cell]) => {
    const linked = postAt(address)?.handle;
    return linked && /\D/.test(linked) && !cell.includes('/') ? [[bare(linked), bare(cell)]] : [];
  });
  // Some tools put one fixed word in the handle's place.
  if (new Set(pairs.map(([linked]) => linked)).size < MIN_AUTHORS) return;
  const isOwn = ownAddresses(claims).length * 2 > pairs.length;
  if (isOwn && pairs.filter(([linked, cell]) => linked !== cell).length > 0.8 * pairs.length)
    claims.grant(
      { ...handle, reason: "its name, though the posts' addresses name other authors", isGuess: true },
      true,
    );
}

/** A row number or a database's key gives way to the id in the address, by which other files know the post. */
export function preferAddressIds(claims: Claims): void {
  const [addresses, ids] = [claims.first('post.permalink'), claims.first('post.id')];
  if (
    !addresses ||
    !ids ||
    addresses.share('address') < 0.9 ||
    addresses.filled.length < 0.9 * ids.filled.length
  )
    return;
  if (ids.holds('postId') || addresses.agreement(ids, isAddressOf) > 0 || ids.says('comment')) return;
  const own = new Set(ids.filled);
  const references = (['parent.id', 'root.id', 'reposted.id', 'quoted.id'] as const).map((slot) =>
    claims.first(slot),
  );
  if (references.some((column) => column?.filled.some((cell) => own.has(cell)))) return;
  const handles = claims.first('post.handle');
  const isOthers = (address: string, handle: string) => {
    const linked = postAt(address)?.handle?.toLowerCase();
    return linked !== undefined && !linked.startsWith(handle.replace(/^@/, '').toLowerCase());
  };
  if (
    addresses.variety < ids.variety ||
    (handles?.holds('handle') && addresses.agreement(handles, isOthers) > 0.5)
  )
    return;
  for (const { column } of claims.in('post.id')) claims.refuse(column, "the posts' addresses give their ids");
}

/** The sample's addresses, but for those that lead to another post than their row's. */
export function ownAddresses(claims: Claims): PostAddress[] {
  const ids = claims.first('post.id');
  return claims.in('post.permalink').flatMap(({ column }) =>
    (ids && !ids.isEmpty ? column.beside(ids) : column.beside(column)).flatMap(([cell, id]) => {
      const address = postAt(cell);
      const isOwn = address && (id === cell || address.platform === 'mastodon' || isAddressOf(cell, id));
      return isOwn ? address : [];
    }),
  );
}
