import { useState } from 'preact/hooks';
import type { UserRow } from '../../analyses/report.ts';
import { formatCount } from '../../output/display.ts';
import { keyOf, topicAddress } from '../lib/addresses.ts';
import { Link } from './link.tsx';
import { UserLink } from './user-link.tsx';

const USERS_SHOWN = 24;

/** A word, a phrase or a hashtag, which opens as a topic. */
export function TermLink({ term }: { term: string }) {
  return <Link to={topicAddress(term.startsWith('#') ? term.slice(1) : `"${term}"`)}>{term}</Link>;
}

export function TermChips({ terms }: { terms: string[] }) {
  return (
    <div class="chips">
      {terms.map((term) => (
        <TermLink key={term} term={term} />
      ))}
    </div>
  );
}

export function UserChips({ users }: { users: UserRow[] }) {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <div class="chips">
      {(showsAll ? users : users.slice(0, USERS_SHOWN)).map((user) => (
        <UserLink key={keyOf(user)} user={user} />
      ))}
      {!showsAll && users.length > USERS_SHOWN && (
        <button type="button" class="as-link" onClick={() => setShowsAll(true)}>
          and {formatCount(users.length - USERS_SHOWN)} more
        </button>
      )}
    </div>
  );
}
