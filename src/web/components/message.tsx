import { searchAddress } from '../lib/addresses.ts';
import { Link } from './link.tsx';

/** The service's words, in which backticks mark a command. A request that it suggests becomes a link to its view. */
export function Message({ text }: { text: string }) {
  return <>{text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? showCode(part) : part))}</>;
}

function showCode(code: string) {
  const [, route, query = ''] = /^GET \/v1(\/[^\s?]+)(\?\S*)?$/.exec(code) ?? [];
  const topic = /^\/topics\/[^/]+/.exec(route ?? '')?.[0];
  const match = route === '/posts' && new URLSearchParams(query).get('match');
  if (topic || match) return <Link to={topic ?? searchAddress(match as string)}>open that topic</Link>;
  if (route === '/trends' || route === '/cascades')
    return <Link to={route + query}>the {route.slice(1)} view</Link>;
  return <code>{code}</code>;
}
