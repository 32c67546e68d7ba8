import { dirname } from 'node:path';
import { writeSnapshot } from '../../corpus/snapshot.ts';
import { evict } from './evict.ts';

export function saveEntry(
  { path, stamp }: { path: string; stamp: string },
  name: string,
  entry: object,
): void {
  writeSnapshot(path, stamp, entry);
  evict(dirname(path), name);
}
