import { quote } from '../../../model/errors.ts';
import { identifierOf, isPayload, objectAt } from '../../networks/payload.ts';
import { xWebRecords } from '../../networks/x-web.ts';
import type { JsonFormat } from './format.ts';

export const zeeschuimer: JsonFormat = {
  name: 'Zeeschuimer',
  // 4CAT saves the same posts without the wrapper.
  matches: (value) =>
    (typeof value.source_platform === 'string' && isPayload(value.data)) ||
    'full_text' in objectAt(value.legacy),
  // Only a post without the wrapper may be another tool's.
  firstItem: (value) => (isPayload(value.data) ? undefined : value),
  trial: xWebRecords,
  read(value, line, reading) {
    const site = value.source_platform;
    if (typeof site === 'string' && !/^(?:twitter|x)\b/.test(site)) {
      reading.skip(line, `only captures of X can be read, and this one is of ${quote(site)}`);
      return;
    }
    const post = isPayload(value.data) ? value.data : value;
    if (post.legacy || post.tweet)
      reading.row(line, () => xWebRecords(post), identifierOf(value.timestamp_collected));
    else reading.skip(line, 'the capture holds no post');
  },
};
