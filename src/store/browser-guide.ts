import { readFileSync } from 'node:fs';
import { escapeHtml } from '../output/html.ts';
import { packageFile } from '../runtime/package-files.ts';
import { cypherFile, parameterLine } from './statements.ts';

/** Any page may fetch the tour, so it holds no data: its queries find their subjects in the graph as they run. */
const GIVEN_OR_BUSIEST_TAG = `coalesce($tag, COLLECT {
    MATCH (busy:Hashtag) WHERE $tag IS NULL RETURN busy.name ORDER BY COUNT { (busy)<-[:TAGS]-() } DESC LIMIT 1
  }[0])`;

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
  // The files' own subjects are the demo's.
  const parameters = parameterLine(script)
    ?.replace(/\btag: '\w+'/, 'tag: null')
    .replace(/\bquery: \[.*?\]/, "query: ['-', 'is:repost']");
  // The slide says what the file's opening comment does.
  const query = script
    .replace(/^(?:\/\/.*\n)+/, '')
    .replace(/(?<!\/\/.*)\$tag\b/g, () => GIVEN_OR_BUSIEST_TAG)
    .trim();
  return [`:param ${parameters}`, query]
    .map((code) => `<pre class="pre-scrollable code runnable">${escapeHtml(code)}</pre>`)
    .join('\n');
}
