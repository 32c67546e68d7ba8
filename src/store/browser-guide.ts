import { readFileSync } from 'node:fs';
import { packageFile } from '../runtime/package-files.ts';
import { cypherFile, parameterLine } from './statements.ts';

/** The tour for `:play`, with its queries taken from their files. `origin` is where the service answers. */
export function browserGuide(origin: string): string {
  return readFileSync(packageFile('cypher/guide.html'), 'utf8')
    .replace(/^<!--.*-->\n/, '')
    .replace(/\{\{(?:origin|query ([\w-]+))\}\}/g, (_, name) =>
      name ? queryBlocks(name) : escapeHtml(origin),
    );
}

function queryBlocks(name: string): string {
  const script = cypherFile(name);
  // The slide says what the file's opening comment does.
  const query = script.replace(/^(?:\/\/.*\n)+/, '').trim();
  return [`:param ${parameterLine(script)}`, query]
    .map((code) => `<pre class="pre-scrollable code runnable">${escapeHtml(code)}</pre>`)
    .join('\n');
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
