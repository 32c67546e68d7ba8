// `{{name first | second}}` in a query stands for cypher/parts/NAME.cypher, in which `{{1}}` and `{{2}}` are the arguments.
import { cypherFile } from '../../store/statements.ts';

const USE = /\{\{([a-z-]+)(?: (.+?))?\}\}/g;

/** The query with every part written out, indented as the line that uses it. */
export function withParts(template: string): string {
  return template.replace(/^( *).*$/gm, (line, indent) =>
    line.replace(USE, (_, name, given = '') =>
      part(name, given.split(' | ')).replace(/\n(?=.)/g, `\n${indent}`),
    ),
  );
}

function part(name: string, values: string[]): string {
  const file = cypherFile(`parts/${name}`);
  // What comes before the first empty line describes the part.
  const body = file.slice(file.indexOf('\n\n')).trim();
  return withParts(body.replace(/\{\{(\d)\}\}/g, (_, place) => values[place - 1]));
}

/** The whole file that an analyst pastes, from cypher/templates/NAME.cypher. */
export function generatedFile(name: string): string {
  return `// Generated from templates/${name}.cypher.\n${withParts(cypherFile(`templates/${name}`))}`;
}
