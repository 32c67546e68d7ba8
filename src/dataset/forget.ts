import { findUser } from '../analyses/lookup.ts';
import type { UserRow } from '../analyses/report.ts';
import { describeUser } from '../analyses/rows.ts';
import { degreeOf } from '../corpus/adjacency.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { postsByAuthor } from '../corpus/indexes.ts';
import { stringAt } from '../corpus/strings.ts';
import { dropLocalTables } from '../engines/spark/local/tables.ts';
import { SwaygraphError } from '../model/errors.ts';
import { idOf, isHandleKey, platformOf } from '../model/keys.ts';
import { existingPseudonymKey } from '../sources/pseudonym-key.ts';
import { Pseudonyms } from '../sources/pseudonymize.ts';
import { dropSnapshot } from '../store/corpus-cache.ts';
import type { Dataset } from './dataset.ts';

/** Removes a user, their posts and the reposts of those, their follows and likes, and the mentions of them. */
export async function forget(dataset: Dataset, typed: string): Promise<{ user: UserRow; posts: number }> {
  const { corpus } = await dataset.current();
  const user = findPerson(corpus, typed);
  await dataset.write([[{ type: 'delete', target: 'user', key: stringAt(corpus.users.keys, user) }]]);
  if (dataset.store) await Promise.all([dropSnapshot(dataset.store), dropLocalTables()]);
  return { user: describeUser(corpus, user), posts: degreeOf(postsByAuthor(corpus), user) };
}

/** Someone who asks to be forgotten gives their real name, even when the graph holds a pseudonym. */
function findPerson(corpus: Corpus, typed: string): number {
  try {
    return findUser(corpus, typed);
  } catch (error) {
    const secret = isNotFound(error) ? existingPseudonymKey() : undefined;
    for (const pseudonym of secret ? pseudonymsFor(corpus, typed, new Pseudonyms(secret)) : []) {
      try {
        return findUser(corpus, pseudonym);
      } catch (miss) {
        if (!isNotFound(miss)) throw miss;
      }
    }
    throw error;
  }
}

function pseudonymsFor({ users }: Corpus, typed: string, pseudonyms: Pseudonyms): string[] {
  const platforms = new Set(
    Array.from({ length: users.count }, (_, user) => platformOf(stringAt(users.keys, user))),
  );
  const keys =
    typed.includes(':') && platforms.has(platformOf(typed))
      ? [typed]
      : Array.from(platforms, (platform) => `${platform}:${typed}`);
  const asHandles = keys.filter((key) => !isHandleKey(key)).map((key) => `${platformOf(key)}:@${idOf(key)}`);
  return [...keys, ...asHandles].map((key) => pseudonyms.key(key));
}

function isNotFound(error: unknown): boolean {
  return error instanceof SwaygraphError && error.kind === 'not-found';
}
