import { findUser } from '../../analyses/lookup.ts';
import type { UserRow } from '../../analyses/report.ts';
import { corpusFromRecords } from '../../corpus/builder.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { RunFile } from './query.ts';

/** Hands the likely users to the local engine's look-up, so that a name means the same in both engines. */
export async function findUserKey(run: RunFile, typed: string): Promise<string> {
  const handle = typed.toLowerCase().replace(/^(?:[a-z]+:)?@/, '');
  const likely = await run<UserRow>('store/users-like', { typed, handle });
  const corpus = corpusFromRecords(
    likely.map((user) => ({ type: 'user', ...user, handle: user.handle ?? undefined })),
  );
  return stringAt(corpus.users.keys, findUser(corpus, typed));
}
