import type { ComponentChildren } from 'preact';

export function Legend({ entries }: { entries: { name: ComponentChildren; colour: string }[] }) {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map(({ name, colour }) => (
        <li key={colour}>
          <span class="swatch" style={{ background: `var(--${colour})` }} />
          {name}
        </li>
      ))}
    </ul>
  );
}
