// Beside its `author`, a post may nest the `user` whose timeline was read. Fields of both would make one false user.
import type { Claim } from './claims.ts';
import type { Column } from './column.ts';

/** The same claims, but for those from an object with another id than the author's. */
export function withOneAuthor(claims: Claim[]): Claim[] {
  const ids = claims
    .filter(({ slot, column, isLastResort }) => slot === 'post.authorId' && !isLastResort && objectOf(column))
    .map(({ column }) => column)
    .filter((column) => column.isMostlyFilled);
  if (ids.length < 2) return claims;
  // Only the timeline's owner is the same in every row. Other rivals are left to be warned of.
  const owners = ids
    .filter((one) => one.isConstant && ids.some((other) => other.variety > one.variety))
    .filter((one) => ids.every((other) => other === one || objectOf(other) !== objectOf(one)))
    .map(objectOf);
  return claims.filter(({ column }) => !owners.includes(objectOf(column)));
}

function objectOf({ written }: Column): string | undefined {
  return /^(.+)[./]/.exec(written)?.[1];
}
