import { allowedEdits, ambiguous, notFound, SUGGESTIONS, typedHandle } from '../../../analyses/lookup.ts';
import { compareKeys } from '../../../model/keys.ts';
import type { Job } from '../job.ts';
import { inOrder, type Placed, type UserCells } from './analysis.ts';

/** Takes an id, `platform:id` or `@handle`, as the local engine does. */
export async function findUser(job: Job, typed: string): Promise<UserCells> {
  const { platform, handle } = typedHandle(typed);
  job.set({ typed, handle, handlePlatform: platform });
  const found = await job.rows<UserCells>('named_users');
  if (found.length === 1) return found[0];
  if (found.length > 1) throw ambiguous(typed, found.map(({ key }) => key).sort(compareKeys));

  const name = typed.replace(/^@/, '').toLowerCase();
  job.set({ typed: name, edits: allowedEdits(name), limit: SUGGESTIONS });
  const near = inOrder(await job.rows<UserCells & Placed>('users_like')).map((user) => `@${user.handle}`);
  const [{ users }] = await job.rows<{ users: number }>('user_count');
  throw notFound('user', typed, near, users);
}
