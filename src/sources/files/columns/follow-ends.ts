// The two ends of a follow. Their words mean other things in a table of posts, so they are read apart.
import type { Claims } from './claims.ts';
import type { Column } from './column.ts';
import type { Field } from './fields.ts';

const ENDS = {
  follower: /^(?:follower|source|src|from|ego|actor|(?:vertex|node|user) 1)\b/,
  followee:
    /^(?:followee|followed|following|friend|follows|target|to|dst|dest|alter|subject|(?:vertex|node|user) 2)\b/,
};
const USER_FIELDS: [Field, RegExp][] = [
  ['authorId', /^(?:(?:user|account|node) )?(?:id|did|uid)?(?: str)?$|^(?:user|account|node)$/],
  ['handle', /^(?:(?:user|account) )?(?:handle|screenname|username|acct)$/],
  ['name', /^(?:(?:user|account) )?(?:name|displayname|label)$/],
  ['followers', /^followers(?: count)?$/],
];

interface End {
  column: Column;
  end: keyof typeof ENDS;
  field: Field;
}

function endOf(column: Column): End[] {
  const name = column.name.words.join(' ').replace(/^(?:source|target|followe[ed])(?=[a-z])/, '$& ');
  return (['follower', 'followee'] as const).flatMap((end) => {
    const rest = ENDS[end].test(name) ? name.replace(ENDS[end], '').trim() : undefined;
    const field = USER_FIELDS.find(([, words]) => rest !== undefined && words.test(rest))?.[0];
    return field && !column.holds('list') ? { column, end, field } : [];
  });
}

/** Whether the table is one of follows. If so, its columns are claimed as such. */
export function claimFollows(claims: Claims): boolean {
  const isMapped = (end: End['end']) => claims.has(`${end}.authorId`, `${end}.handle`);
  const named = claims.columns
    .flatMap(endOf)
    .filter(({ end, column }) => !isMapped(end) && claims.isOpen(column));
  // Beside `follower_id`, a bare `following` is a count.
  const ends = named.sort((a, b) => b.column.name.words.length - a.column.name.words.length);
  const missing = (['follower', 'followee'] as const).filter(
    (end) => !isMapped(end) && !ends.some((found) => found.end === end),
  );
  if (missing.length === 2) return false;
  if (missing.length === 1) {
    // `user,follower` and `user_id,friend_id` name one end, and leave the other to be understood.
    const isClear = ends.every(({ column }) => column.name.words.length > 1) && claims.columns.length <= 5;
    const users = (['authorId', 'handle'] as const).flatMap((field) =>
      claims.in(`post.${field}`).map(({ column }) => ({ column, end: missing[0], field })),
    );
    const others = users.filter(({ column }) => !ends.some((found) => found.column === column));
    const isFollow = ends.every(({ column }) => /^(?:follow|friend)/.test(column.name.words[0]));
    if (others.length === 0 || !(claims.columns.length === 2 || (isClear && isFollow))) return false;
    // A bare name is an id at one end, so it must be at the other.
    const isBare = ends.every(({ column }) => column.name.words.length === 1);
    ends.push(...others.map((user) => (isBare ? { ...user, field: 'authorId' as const } : user)));
  }
  for (const { column, slot } of claims.all()) {
    if (!['post.kind', 'post.platform', 'post.weight'].includes(slot))
      claims.refuse(column, 'a follow has no such field');
  }
  for (const { column, end, field } of ends) {
    if (!claims.has(`${end}.${field}`))
      claims.grant({ column, slot: `${end}.${field}`, score: 0, reason: 'its name' });
  }
  for (const end of ['follower', 'followee'] as const) {
    if (!isMapped(end)) for (const claim of claims.in(`${end}.name`)) claims.move(claim, `${end}.handle`);
  }
  return isMapped('follower') && isMapped('followee');
}
