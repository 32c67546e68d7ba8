import { isPayload, type Payload } from '../../networks/payload.ts';
import { parseMap } from '../columns/column-map.ts';
import { plainName } from '../columns/name.ts';

/** Whether a value has a column that `--map` names, in any spelling of its path. */
export function mappedTest(pairs: string[] | undefined): ((value: Payload) => boolean) | undefined {
  const wanted = parseMap(pairs).map(([, column]) => plainName(column));
  return wanted.length === 0 ? undefined : (value) => wanted.some((path) => hasPath(value, path));
}

function hasPath(value: Payload, path: string): boolean {
  return Object.entries(value).some(([key, held]) => {
    const name = plainName(key);
    if (!path.startsWith(name)) return false;
    // A printed object is not opened until it is read as a row.
    const mayHold = typeof held === 'string' && held.startsWith('{');
    return isPayload(held) ? hasPath(held, path.slice(name.length)) : name === path || mayHold;
  });
}
