import { identifierOf, isPayload, objectAt } from '../../networks/payload.ts';
import { xV1Records, xV1User } from '../../networks/x-v1.ts';
import type { JsonFormat } from './format.ts';

const NOTICES = ['limit', 'scrub_geo', 'status_withheld', 'user_withheld', 'disconnect', 'warning'];
const NAME = 'X API v1.1';

export const xV1Status: JsonFormat = {
  name: NAME,
  matches(value) {
    if (typeof (value.full_text ?? value.text) !== 'string' || !(value.id_str ?? value.id)) return false;
    const { user, entities } = value;
    if (isPayload(user))
      return 'screen_name' in user || 'id_str' in user || 'id_str' in value || 'entities' in value;
    return 'user_mentions' in objectAt(entities) || 'retweeted_status' in value || 'extended_tweet' in value;
  },
  trial: xV1Records,
  read: (value, line, reading) => reading.row(line, () => xV1Records(value)),
};

export const xV1Account: JsonFormat = {
  name: NAME,
  matches: (value) =>
    'id_str' in value && 'screen_name' in value && !('text' in value || 'full_text' in value),
  read: (value, line, reading) => reading.row(line, () => [xV1User(value) ?? []].flat()),
};

export const xV1Notice: JsonFormat = {
  name: NAME,
  matches: (value) => isPayload(value.delete) || NOTICES.some((notice) => isPayload(value[notice])),
  read(value, line, reading) {
    const status = objectAt(value.delete, 'status');
    const id = identifierOf(status.id_str ?? status.id);
    if (id) reading.row(line, () => [{ type: 'delete', platform: 'x', id }]);
    else reading.pass('notices from the stream');
  },
};
