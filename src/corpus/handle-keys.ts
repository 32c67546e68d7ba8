import { handleKeyOf, isHandleKey } from '../model/keys.ts';
import type { Users } from './corpus.ts';
import { stringAt } from './strings.ts';

/** Each handle that a user with an id has or had, as the key of someone who is known by it alone. */
export function* eachHandleKey(users: Users): Generator<[handleKey: string, user: string]> {
  for (let user = 0; user < users.count; user++) {
    const handle = stringAt(users.handles, user);
    const key = handle && stringAt(users.keys, user);
    if (!key || isHandleKey(key)) continue;
    for (const name of [handle, ...stringAt(users.formerHandles, user).split('\n')])
      if (name) yield [handleKeyOf(key, name), key];
  }
}
