import type { Trend } from '../../../analyses/trends/schemas.ts';
import { formatCount } from '../../lib/format.ts';

export function EntityList({ entities }: Pick<Trend, 'entities'>) {
  return (
    <div>
      <h3>Named in them</h3>
      <ul class="entities">
        {entities.map(({ name, type, count }) => (
          <li key={`${type} ${name}`}>
            <mark data-type={type}>{name}</mark>{' '}
            <small>
              {type}, {formatCount(count)}
            </small>
          </li>
        ))}
      </ul>
    </div>
  );
}
