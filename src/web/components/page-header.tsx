import type { ComponentChildren } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Drawing } from '../lib/drawings.ts';
import { CypherButton } from './cypher-button.tsx';

interface Props {
  title: string;
  lead?: ComponentChildren;
  drawing?: Drawing;
}

export function PageHeader({ title, lead, drawing }: Props) {
  useEffect(() => {
    document.title = `${title} · swaygraph`;
  }, [title]);
  return (
    <header class="page-header">
      <h1>{title}</h1>
      {drawing && <CypherButton drawing={drawing} />}
      <p class="lead">{lead}</p>
    </header>
  );
}
