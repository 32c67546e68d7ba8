import { formatCount } from '../../output/display.ts';

/** A strip of headline numbers, by name. Unknown ones are left out. */
export function Figures({ figures }: { figures: Record<string, number | null> }) {
  return (
    <dl class="figures">
      {Object.entries(figures).map(
        ([name, figure]) =>
          figure !== null && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{formatCount(figure)}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
