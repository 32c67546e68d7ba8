import type { Part } from '../../components/bar.tsx';

/** Reposts and likes keep their colours from one ranking to the next. */
const FIRST = ['reposts', 'likes', 'followers'];

/** The parts of a score as a stack, or nothing where the score is all of a piece. */
export function stackOf(parts: Record<string, number>): Part[] | undefined {
  const names = [...new Set([...FIRST.filter((name) => name in parts), ...Object.keys(parts)])];
  if (names.length < 2 || Object.values(parts).some((value) => value < 0)) return undefined;
  return names.map((name, at) => ({
    name: name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
    value: parts[name],
    colour: `series-${at + 1}`,
  }));
}
