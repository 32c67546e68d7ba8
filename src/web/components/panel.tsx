import type { ComponentChildren } from 'preact';

export interface PanelProps {
  title: string;
  /** In plain words, what the panel shows or how its score is made. */
  hint?: ComponentChildren;
  action?: ComponentChildren;
  isBusy?: boolean;
  class?: string;
  children: ComponentChildren;
}

export function Panel({ title, hint, action, isBusy, class: kind = '', children }: PanelProps) {
  return (
    <section class={`panel ${kind}`} aria-label={title} aria-busy={isBusy}>
      <header>
        <h2>{title}</h2>
        {action}
      </header>
      {hint && <p class="hint">{hint}</p>}
      {children}
    </section>
  );
}
