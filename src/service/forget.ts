import { findUser } from '../analyses/lookup.ts';
import type { UserRow } from '../analyses/report.ts';
import { describeUser } from '../analyses/rows.ts';
import { degreeOf } from '../corpus/adjacency.ts';
import { postsByAuthor } from '../corpus/indexes.ts';
import { stringAt } from '../corpus/strings.ts';
import { dropSnapshot } from '../store/corpus-cache.ts';
import type { Dataset } from './dataset.ts';

/** Removes a user, their posts and the reposts of those, their follows and likes, and the mentions of them. */
export async function forget(dataset: Dataset, typed: string): Promise<{ user: UserRow; posts: number }> {
  const { corpus } = await dataset.current();
  const user = findUser(corpus, typed);
  await dataset.write([[{ type: 'delete', target: 'user', key: stringAt(corpus.users.keys, user) }]]);
  if (dataset.store) await dropSnapshot(dataset.store);
  return { user: describeUser(corpus, user), posts: degreeOf(postsByAuthor(corpus), user) };
}
