import { readFileSync } from 'node:fs';
import { packageFile } from '../runtime/package-files.ts';

const files = new Map<string, string>();

/** The text of `cypher/NAME.cypher`. */
export function cypherFile(name: string): string {
  const text = files.get(name) ?? readFileSync(packageFile(`cypher/${name}.cypher`), 'utf8');
  files.set(name, text);
  return text;
}

const TOKEN = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|\/\/.*|\/\*[\s\S]*?\*\/|[^'"`/;]+|[\s\S]/g;

/** Splits a script at the semicolons that are outside strings and comments. */
export function splitStatements(script: string): string[] {
  const statements = [{ text: '', hasCode: false }];
  for (const [token] of script.matchAll(TOKEN)) {
    const last = statements[statements.length - 1];
    if (token === ';') statements.push({ text: '', hasCode: false });
    else {
      last.text += token;
      last.hasCode ||= !/^(?:\/[/*]|\s*$)/.test(token);
    }
  }
  return statements.filter(({ hasCode }) => hasCode).map(({ text }) => text.trim());
}

/** The Cypher map of a query file's `// :param {…}` line, which holds its default parameters. */
export function parameterLine(script: string): string | undefined {
  return /^\/\/\s*:params?\s+(\{.*\})\s*;?\s*$/m.exec(script)?.[1];
}

/**
 * The same query with its parameters in one map. Neo4j plans a query anew for each mix of its parameters' types
 * and sizes, which can take seconds; a map always looks the same to it.
 */
export function withOneParameter(cypher: string, parameters: object = {}): [string, { given: object }] {
  const rewritten = cypher.replace(TOKEN, (token) =>
    /^['"`/]/.test(token) ? token : token.replaceAll('$', '$given.'),
  );
  return [rewritten, { given: parameters }];
}
