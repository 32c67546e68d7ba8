import type { ComponentChildren } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Drawing } from '../lib/drawings.ts';
import { CypherButton } from './cypher-button.tsx';

interface Props {
  title: string;
  lead?: ComponentChildren;
  drawing?: Drawing;
  action?: ComponentChildren;
}

export function PageHeader({ title, lead, drawing, action }: Props) {
  useEffect(() => {
    document.title = `${title} · swaygraph`;
  }, [title]);
  return (
    <header class="page-header">
      <h1 dir="auto">{title}</h1>
      <div class="actions">
        {action}
        {drawing && <CypherButton drawing={drawing} />}
      </div>
      <p class="lead">{lead}</p>
    </header>
  );
}
