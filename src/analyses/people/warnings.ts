// What every engine says when there is little or nothing to answer.
import { SwaygraphError } from '../../model/errors.ts';
import { optionHint } from '../../model/wording.ts';
import type { SimilarUsersOptions } from './schemas.ts';

const MAX_SUGGESTIONS = 5_000_000;

/** A best score this near 0 is noise: nothing links the user's accounts to any other. */
export const NO_SIGNAL = 1e-3;
export const NO_RATINGS = 'No post mentions or reposts another user.';

export function checkSize(users: number, limit: number): void {
  if (users * limit <= MAX_SUGGESTIONS) return;
  const asked = `${limit} suggestions for each of ${users} users are more than ${MAX_SUGGESTIONS} rows.`;
  throw new SwaygraphError('usage', `${asked} Lower ${optionHint('limit')}, or name a user.`);
}

/** `raters` of the users asked about have ratings, and `fallbacks` of them got popular accounts. */
export function recommendWarnings(named: boolean, raters: number, fallbacks: number, rows: number): string[] {
  if (rows === 0) return ['No mentioned account is left to suggest.'];
  if (fallbacks === 0) return [];
  if (!named)
    return [`Users whose own mentions tell nothing (${fallbacks}) get the most mentioned accounts.`];
  const cause =
    raters === 0 ? 'This user has mentioned nobody' : "This user's mentions point to no other account";
  return [`${cause}, so these are the most mentioned accounts.`];
}

/** Why a user has no neighbours. `sharesAny` tells if another document has one of their terms. */
export function whyNobody({ documents, method }: SimilarUsersOptions, sharesAny: boolean): string {
  if (!sharesAny) {
    return documents === 'posts'
      ? `This user has reposted or answered nothing that another user has. Try ${optionHint('documents', 'hashtags')}.`
      : `This user has posted no hashtag that another user has. Try ${optionHint('documents', 'posts')}.`;
  }
  return method === 'tfidf'
    ? `This user shares only ${documents} that everyone has, which TF-IDF ignores. Try ${optionHint('method', 'counts')}.`
    : `Nobody's vector is like this user's. Try a lower ${optionHint('minCount')}, or ${optionHint('method', 'tfidf')}.`;
}
