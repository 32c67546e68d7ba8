import { useRef, useState } from 'preact/hooks';
import type { BrowserReply } from '../../http/endpoints/web-schemas.ts';
import { useAnswer } from '../api/use-answer.ts';
import { editorLink } from '../lib/cypher-text.ts';
import type { Drawing } from '../lib/drawings.ts';
import { useFilter } from '../lib/router.ts';
import { Dialog } from './dialog.tsx';
import { Message } from './message.tsx';

export function CypherDialog({ drawing: { about, query }, onClose }: { drawing: Drawing; onClose(): void }) {
  const isFiltered = Object.keys(useFilter()).length > 0;
  const text = useRef<HTMLTextAreaElement>(null);
  const [copyLabel, setCopyLabel] = useState('Copy');
  const { data: browser, error } = useAnswer<BrowserReply>('/neo4j-browser');
  const files = `http://localhost:${location.port || 80}/neo4j`;

  async function copy() {
    try {
      await navigator.clipboard.writeText(query);
      setCopyLabel('Copied');
    } catch {
      // Only localhost and HTTPS pages may write to the clipboard.
      text.current?.select();
      setCopyLabel('Selected: now copy it');
    }
  }

  return (
    <Dialog title="This view in Neo4j Browser" onClose={onClose}>
      <p class="hint">
        <Message text={about} />
        {isFiltered && ' It may draw posts that the filter leaves out.'}
      </p>
      <textarea ref={text} aria-label="Cypher query" readOnly wrap="off" rows={16} value={query} />
      <div class="actions">
        <button type="button" onClick={copy}>
          {copyLabel}
        </button>
        {browser?.url && (
          <a class="button primary" href={editorLink(browser.url, query)} target="_blank" rel="noreferrer">
            Open in Neo4j Browser
          </a>
        )}
      </div>
      {!browser && <p class="hint">{error?.message ?? 'Looking for Neo4j Browser…'}</p>}
      {browser?.advice && (
        <p class="hint">
          <Message text={browser.advice} />
        </p>
      )}
      {browser?.url && (
        <p class="hint">
          There, <code>:style {files}/style.grass</code> captions the nodes, and{' '}
          <code>:play {files}/guide.html</code> starts a tour.
        </p>
      )}
    </Dialog>
  );
}
