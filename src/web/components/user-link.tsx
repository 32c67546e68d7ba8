import type { UserRow } from '../../analyses/report.ts';
import { userAddress } from '../lib/addresses.ts';
import { nameOf } from '../lib/format.ts';
import { Link } from './link.tsx';

export function UserLink({ user }: { user: UserRow | null }) {
  return user ? <Link to={userAddress(user)}>{nameOf(user)}</Link> : <span>{nameOf(user)}</span>;
}
