import { useEffect, useState } from 'preact/hooks';

import { setQuery } from '../../lib/router.ts';

const NAMES = ['Reposts', 'Likes', 'Followers'];

/** The figure moves with the thumb, and the ranking is asked for when it is let go. */
export function WeightSliders({ weights }: { weights: number[] }) {
  const [shown, setShown] = useState(weights);
  useEffect(() => setShown(weights), [weights.join()]);
  const moved = (at: number, input: HTMLInputElement) => shown.with(at, input.valueAsNumber);
  return (
    <fieldset class="weights" aria-label="Weights">
      {NAMES.map((name, at) => (
        <label key={name} class="field">
          <span>
            {name} <output>× {shown[at].toFixed(2)}</output>
          </span>
          <input
            type="range"
            aria-label={`Weight of ${name.toLowerCase()}`}
            min={0}
            max={1}
            step={0.05}
            value={shown[at]}
            style={{ '--colour': `var(--series-${at + 1})`, '--filled': `${100 * shown[at]}%` }}
            onInput={(event) => setShown(moved(at, event.currentTarget))}
            onChange={(event) => setQuery({ weights: moved(at, event.currentTarget).join() })}
          />
        </label>
      ))}
    </fieldset>
  );
}
