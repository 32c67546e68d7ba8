import type { SocialRecord } from '../../../model/records.ts';
import { isPrivateStatus, mastodonRecords, mastodonUser } from '../../networks/mastodon.ts';
import { isPayload, type Payload, requiredId } from '../../networks/payload.ts';
import type { Reading } from '../reading.ts';
import type { JsonFormat } from './format.ts';
import { parseJson } from './parse.ts';

const NAME = 'Mastodon';

export const mastodonStatus: JsonFormat = {
  name: NAME,
  matches: (value) => 'content' in value && isPayload(value.account),
  trial: (value) => mastodonRecords({ ...value, visibility: undefined }),
  read: (value, line, reading) => reading.row(line, () => publicRecords(value, reading)),
};

function publicRecords(status: Payload, reading: Reading): SocialRecord[] {
  return isPrivateStatus(status) ? reading.leaveOutPrivate() : mastodonRecords(status);
}

export const mastodonAccount: JsonFormat = {
  name: NAME,
  matches: (value) => 'acct' in value && !('content' in value || 'text' in value),
  read: (value, line, reading) => reading.row(line, () => [mastodonUser(value) ?? []].flat()),
};

/** A saved frame of the streaming API, whose status is JSON inside a string. */
export const mastodonFrame: JsonFormat = {
  name: NAME,
  matches: ({ event, payload }) => typeof event === 'string' && typeof payload === 'string',
  read({ event, payload }, line, reading) {
    reading.row(line, () => {
      if (event === 'delete')
        return [{ type: 'delete', platform: 'mastodon', id: requiredId(payload, 'the status') }];
      const status = event === 'update' || event === 'status.update' ? parseJson(String(payload)) : undefined;
      return isPayload(status) ? publicRecords(status, reading) : [];
    });
  },
};
