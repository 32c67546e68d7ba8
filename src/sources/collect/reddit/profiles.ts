// Only an account's own page says that it asks not to be indexed, so each account costs a call.
import { SwaygraphError } from '../../../model/errors.ts';
import type { ApiClient } from '../../networks/api/client.ts';
import { objectAt } from '../../networks/payload.ts';
import type { Batches, NetworkContext } from '../network.ts';

/** Takes ids of the form `@name`. A profile holds no counts that are kept, so it gives no records. */
export async function* noteHiddenAccounts(api: ApiClient, ids: string[], context: NetworkContext): Batches {
  for (const id of ids) {
    try {
      const about = objectAt(await api.get(`/user/${encodeURIComponent(id.slice(1))}/about`), 'data');
      if (about.hide_from_robots === true) context.hidden.add(id);
    } catch (error) {
      if (!(error instanceof SwaygraphError) || !['input', 'not-found'].includes(error.kind)) throw error;
      // A deleted account has no page.
      if (error.kind === 'input') context.miss('profiles that Reddit refused');
    }
    yield [];
  }
}
