import type { UserRow } from '../../analyses/report.ts';
import { nameOf } from '../../output/display.ts';
import { userAddress } from '../lib/addresses.ts';
import { Link } from './link.tsx';

export function UserLink({ user }: { user: UserRow | null }) {
  return user ? <Link to={userAddress(user)}>{nameOf(user)}</Link> : <span>{nameOf(user)}</span>;
}
