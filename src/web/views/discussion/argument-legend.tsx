import { statusLegend } from './wording.ts';

const ARROWS = [
  { name: 'Attack', stance: 'attack', defeats: true },
  { name: 'Attack, too light', stance: 'attack', defeats: false },
  { name: 'Support', stance: 'support', defeats: false },
];

export function ArgumentLegend({ hasUndecided }: { hasUndecided: boolean }) {
  return (
    <ul class="legend" aria-label="Legend">
      {statusLegend(hasUndecided).map(({ status, name }) => (
        <li key={status}>
          <span class="swatch ramp" data-status={status} />
          {name}
        </li>
      ))}
      <li>Darker is heavier</li>
      {ARROWS.map(({ name, stance, defeats }) => (
        <li key={name}>
          <svg
            width="20"
            height="8"
            class="arrow"
            data-stance={stance}
            data-defeats={defeats}
            aria-hidden="true"
          >
            <path d="M0 4h20" />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
