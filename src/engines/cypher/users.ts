import { findUser, notFound, typedHandle } from '../../analyses/lookup.ts';
import type { UserRow } from '../../analyses/report.ts';
import { corpusFromRecords } from '../../corpus/builder.ts';
import { stringAt } from '../../corpus/strings.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { suggest } from './lookup.ts';
import type { RunFile } from './query.ts';

type Row = UserRow & { formerHandles: string[] | null };

/** Hands the likely users to the local engine's look-up, so that a name means the same in both engines. */
export async function findUserKey(run: RunFile, typed: string): Promise<string> {
  const likely = await run<Row>('engine/users-named', { typed, handle: typedHandle(typed).handle });
  const corpus = corpusFromRecords(
    likely.map(({ platform, id, handle, formerHandles }) => ({
      type: 'user',
      platform,
      id,
      handle: handle ?? undefined,
      formerHandles: formerHandles ?? undefined,
    })),
  );
  try {
    return stringAt(corpus.users.keys, findUser(corpus, typed));
  } catch (error) {
    if (!(error instanceof SwaygraphError) || error.kind !== 'not-found') throw error;
    const near = await suggest(run, 'engine/users-like', typed.replace(/^@/, '').toLowerCase());
    const [{ users }] = await run<{ users: number }>('engine/count-users', {});
    throw notFound(
      'user',
      typed,
      near.map((handle) => `@${handle}`),
      users,
    );
  }
}
