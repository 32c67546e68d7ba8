// Each file in sql/ is one SELECT, and others can read it by name: `sql/topics/top-posts.sql` is `top_posts`.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageFile } from '../../runtime/package-files.ts';

const FOLDER = packageFile('sql');
const FILES = new Map(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.sql'))
    .map((path) => [
      basename(path, '.sql').replaceAll('-', '_'),
      readFileSync(join(FOLDER, path), 'utf8').replace(/^ *--.*\n/gm, ''),
    ]),
);

export interface Statement {
  text: string;
  parameters: string[];
}

/**
 * The query for a relation, with all that it reads as common table expressions before it. `define` gives the text
 * of a relation that is not a file, or that stands in for one.
 */
export async function statementFor(
  name: string,
  define: (name: string) => Promise<string | undefined>,
): Promise<Statement> {
  const parts = new Map<string, string>();
  async function include(relation: string): Promise<void> {
    const text = parts.has(relation) ? undefined : ((await define(relation)) ?? FILES.get(relation));
    if (text === undefined) return;
    for (const [, read] of text.matchAll(/\b(?:FROM|JOIN) +(\w+)/g)) await include(read);
    parts.set(relation, text);
  }
  await include(name);
  const expressions = Array.from(parts, ([relation, text]) => `${relation} AS (\n${text})`);
  const text = `WITH ${expressions.join(',\n')}\nSELECT * FROM ${name}`;
  return { text, parameters: [...new Set(text.match(/(?<=[\s(]:)[a-z]\w*/g))] };
}
