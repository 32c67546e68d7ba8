import { quote, SwaygraphError } from '../../../model/errors.ts';
import { isComment, type LineFormat, mostMatch } from '../lines/line-format.ts';
import { lineSplitter } from '../lines/line-splitter.ts';
import { followOf } from './follow.ts';

const TUPLE = /^\(\s*\((.{0,200}),\s*(\w+)\s*\)\s*,\s*\((.{0,200}),\s*(\w+)\s*\)\s*\)$/;

/** `((followee's name,id),(follower's name,id))`, as Scala prints pairs. */
export const tuples: LineFormat = {
  name: 'follow tuples',
  matches: (lines) => mostMatch(lines, TUPLE),
  parser: (sample, reading) =>
    lineSplitter(sample, (text, line) => {
      if (isComment(text)) return;
      reading.row(line, () => {
        const [, followee, followeeId, follower, followerId] = TUPLE.exec(text) ?? [];
        if (!followerId)
          throw new SwaygraphError('input', `expected ((name,id),(name,id)), not ${quote(text)}`);
        return [
          { type: 'user', id: followeeId, handle: followee.trim() },
          { type: 'user', id: followerId, handle: follower.trim() },
          followOf(followerId, followeeId, reading.run.options),
        ];
      });
    }),
};
