import type { Part } from '../../components/bar.tsx';

/** These keep their colours from one ranking to the next. */
const FIRST = ['reposts', 'likes', 'followers'];

/** The parts of a score as a stack, or nothing where the score is all of a piece. */
export function stackOf(parts: Record<string, number>): Part[] | undefined {
  const known = [...new Set([...FIRST, ...Object.keys(parts)])];
  const names = known.filter((name) => name in parts);
  if (names.length < 2) return undefined;
  return names.map((name) => ({
    name: name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
    value: parts[name],
    colour: `series-${known.indexOf(name) + 1}`,
  }));
}
