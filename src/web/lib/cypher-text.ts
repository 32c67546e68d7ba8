export type CypherValue = string | number | null | CypherValue[];

/** A query file as one statement with its values written in: Browser draws nothing for a script of several. */
export function withValues(script: string, values: Record<string, CypherValue>): string {
  return script
    .replace(/^\s*\/\/.*\n/gm, '')
    .replace(/\$(\w+)/g, (_, name) => literalOf(values[name]))
    .trim();
}

/** Opens Neo4j Browser with the query in its editor. */
export function editorLink(browserUrl: string, query: string): string {
  return `${browserUrl}${browserUrl.includes('?') ? '&' : '?'}cmd=edit&arg=${encodeURIComponent(query)}`;
}

function literalOf(value: CypherValue): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value !== 'string') return String(value ?? null);
  // Browser decodes its address before it splits it, so what means something there is written by number too.
  return `'${value.replace(/['\\&#%+\p{Cc}]/gu, escaped)}'`;
}

/** Cypher reads \uXXXX before anything else, so a quote or a backslash written that way still needs escaping. */
function escaped(character: string): string {
  if (character === "'") return "\\'";
  const code = `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return character === '\\' ? code + code : code;
}
