import type { Trend } from '../../../analyses/trends/schemas.ts';
import { formatCount } from '../../../output/display.ts';

const KINDS = { person: 'People', organisation: 'Organisations', place: 'Places' };

export function EntityList({ entities }: Pick<Trend, 'entities'>) {
  return (
    <div>
      <h3>Named in them</h3>
      <dl class="entities">
        {Object.entries(KINDS).map(([kind, heading]) => {
          const named = entities.filter(({ type }) => type === kind);
          if (named.length === 0) return null;
          return (
            <div key={kind}>
              <dt>{heading}</dt>
              <dd>
                {named.map(({ name, count }) => (
                  <span key={name}>
                    <mark data-type={kind}>{name}</mark> <small>{formatCount(count)}</small>
                  </span>
                ))}
              </dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}
