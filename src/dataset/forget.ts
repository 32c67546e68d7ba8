import { findUser, usersWithHandle } from '../analyses/lookup.ts';
import type { UserRow } from '../analyses/report.ts';
import { describeUser } from '../analyses/rows.ts';
import { degreeOf } from '../corpus/adjacency.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { postsByAuthor } from '../corpus/indexes.ts';
import { stringAt } from '../corpus/strings.ts';
import { SwaygraphError } from '../model/errors.ts';
import type { DeleteFact } from '../model/facts.ts';
import { handleKeyOf, idOf, isHandleKey, platformOf } from '../model/keys.ts';
import { PSEUDONYM_KEY } from '../model/pseudonym-shapes.ts';
import { homeFolder } from '../runtime/paths.ts';
import { existingPseudonymKey } from '../sources/pseudonym-key.ts';
import { Pseudonyms } from '../sources/pseudonymize.ts';
import type { Dataset } from './dataset.ts';
import { cleanTraces } from './traces.ts';

export interface Forgotten {
  user: UserRow;
  posts: number;
  /** The places that may still hold their data. */
  remains: string[];
}

/** Removes a user, their posts and the reposts of those, their follows and likes, and the mentions of them. */
export async function forget(dataset: Dataset, typed: string): Promise<Forgotten> {
  const { corpus } = await dataset.current();
  const secret = existingPseudonymKey(dataset.store?.study.folder ?? homeFolder());
  const pseudonyms = secret === undefined ? undefined : new Pseudonyms(secret);
  const user = findPerson(corpus, typed, pseudonyms);
  const key = stringAt(corpus.users.keys, user);
  // A file may have been pseudonymized before it came here.
  const others =
    pseudonyms && !PSEUDONYM_KEY.test(key) ? ownKeys(corpus, user).map((own) => pseudonyms.key(own)) : [];
  await dataset.write([
    [key, ...others].map((own): DeleteFact => ({ type: 'delete', target: 'user', key: own })),
  ]);
  const remains = [
    ...(await importsNaming(dataset, ownKeys(corpus, user))),
    ...(dataset.store ? await cleanTraces(dataset.store) : []),
  ];
  return { user: describeUser(corpus, user), posts: degreeOf(postsByAuthor(corpus), user), remains };
}

/** An entry shows the query or the paths that it came by, and those may name a person. */
async function importsNaming(dataset: Dataset, keys: string[]): Promise<string[]> {
  const words = (text: string) =>
    ` ${text
      .toLowerCase()
      .split(/[^\p{L}\p{N}_]+/u)
      .filter(Boolean)
      .join(' ')} `;
  return (await dataset.imports())
    .filter(({ source }) => keys.some((key) => words(source).includes(words(idOf(key)))))
    .map(({ id }) => `The source of import ${id}, which \`swaygraph imports\` shows.`);
}

/** Their id, and each handle that nobody else has had. */
function ownKeys(corpus: Corpus, user: number): string[] {
  const { keys, handles, formerHandles } = corpus.users;
  const key = stringAt(keys, user);
  const own = [stringAt(handles, user), ...stringAt(formerHandles, user).split('\n')].filter(
    (handle) => handle && usersWithHandle(corpus, handle.toLowerCase(), platformOf(key)).flat().length === 1,
  );
  return [key, ...own.map((handle) => handleKeyOf(key, handle))];
}

/** Someone who asks to be forgotten gives their real name, even when the graph holds a pseudonym. */
function findPerson(corpus: Corpus, typed: string, pseudonyms: Pseudonyms | undefined): number {
  try {
    return findUser(corpus, typed);
  } catch (error) {
    for (const pseudonym of pseudonyms && isNotFound(error) ? pseudonymsFor(corpus, typed, pseudonyms) : []) {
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
