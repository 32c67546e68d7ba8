import { matching, path } from '../lib/addresses.ts';
import { Link } from './link.tsx';
import { Message } from './message.tsx';

/** The service's words for an unknown subject, with the hashtags and handles that it suggests as links. */
export function NearMatches({ text }: { text: string }) {
  return (
    <>
      {text
        .split(/(?<= )([#@][^\s,?]+)(?=[,?])/)
        .map((part, at) => (at % 2 ? showName(part) : <Message key={part} text={part} />))}
    </>
  );
}

function showName(name: string) {
  const view = name.startsWith('#') ? path`/topics/${name.slice(1)}` : path`/users/${name}`;
  // The filter's query may be the very word that was not found.
  return <Link to={matching(view, '')}>{name}</Link>;
}
