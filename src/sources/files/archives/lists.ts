// The small tables of Mastodon's and Reddit's exports.
import { quote, SwaygraphError } from '../../../model/errors.ts';
import { userNamed } from '../../networks/activity-pub.ts';
import type { LineFormat } from '../lines/line-format.ts';
import { lineSplitter } from '../lines/line-splitter.ts';
import { ownerOf, redditOwnerIn, setOwner } from './owner.ts';

/** The list of muted accounts starts with the same column, and has another second one. */
const FOLLOWS_HEADER = /^"?Account address"?(?:$|,"?Show boosts)/i;

export const mastodonFollows: LineFormat = {
  name: 'Mastodon follow list',
  matches: ([first = '']) => FOLLOWS_HEADER.test(first),
  parser: (sample, reading) =>
    lineSplitter(sample, (text, line) => {
      if (FOLLOWS_HEADER.test(text)) return;
      reading.row(line, () => {
        const address = /^"?(@?[\w.-]+@[\w.-]+)/.exec(text)?.[1];
        if (!address) throw new SwaygraphError('input', `expected name@server, not ${quote(text)}`);
        const followee = userNamed(address);
        const followerId = ownerOf(reading, 'mastodon').id;
        return [followee, { type: 'follow', platform: 'mastodon', followerId, followeeId: followee.id }];
      });
    }),
};

/** Only the account's name is taken from it. */
export const redditStatistics: LineFormat = {
  name: 'Reddit export',
  matches: (lines) => lines[0] === 'statistic,value' && redditOwnerIn(lines.join('\n')) !== undefined,
  parser: (sample, reading) =>
    lineSplitter(sample, (text, line) => {
      const owner = redditOwnerIn(text);
      if (owner) reading.row(line, () => [setOwner(reading, owner)]);
    }),
};
