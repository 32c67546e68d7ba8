import { useState } from 'preact/hooks';
import type { Drawing } from '../lib/drawings.ts';
import { CypherDialog } from './cypher-dialog.tsx';
import { Icon } from './icon.tsx';

export function CypherButton({ drawing }: { drawing: Drawing }) {
  // The query as it was at the click: live trends would otherwise change it under the reader.
  const [shown, setShown] = useState<Drawing>();
  return (
    <>
      <button type="button" onClick={() => setShown(drawing)}>
        <Icon name="code" />
        Cypher
      </button>
      {shown && <CypherDialog drawing={shown} onClose={() => setShown(undefined)} />}
    </>
  );
}
