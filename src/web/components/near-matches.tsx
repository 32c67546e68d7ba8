import { path } from '../lib/addresses.ts';
import { Link } from './link.tsx';

/** The service's words for an unknown subject, with the hashtags and handles that it suggests as links. */
export function NearMatches({ text }: { text: string }) {
  return (
    <>{text.split(/(?<= )([#@][^\s,?]+)(?=[,?])/).map((part, at) => (at % 2 ? showName(part) : part))}</>
  );
}

function showName(name: string) {
  return (
    <Link to={name.startsWith('#') ? path`/topics/${name.slice(1)}` : path`/users/${name}`}>{name}</Link>
  );
}
