import { quote, SwaygraphError } from '../../../model/errors.ts';
import type { FollowFact } from '../../../model/facts.ts';
import { DEFAULT_PLATFORM } from '../../../model/keys.ts';
import type { UserRecord } from '../../../model/records.ts';
import { isComment, type LineFormat, mostMatch } from '../lines/line-format.ts';
import { lineSplitter } from '../lines/line-splitter.ts';
import type { ReadOptions } from '../options.ts';
import { followOf } from './follow.ts';

/** Two users, then perhaps a weight, a time, or the attributes that NetworkX writes. */
const EDGE = /^"?([^\s,;"]+)"?(?:\s*[,;]\s*|\s+)"?([^\s,;"]+)"?(?:[\s,;]+-?[\d.]+){0,2}(?: \{.*\})?[,;]?$/;
const PLAIN_EDGE = /^\d{1,30}[ \t,]\d{1,30}$/;
const ZERO = 48;
const NO_USERS: UserRecord[] = [];
const CLEARLY_USER = /^(?:\d+$|@|did:)/;

/** `a b` on each line, as SNAP publishes them: a follows b. */
export const edgeList: LineFormat = {
  name: 'edge list',
  matches(lines) {
    const [first, ...rest] = lines.map((line) => EDGE.exec(line)?.slice(1) ?? []);
    if (!mostMatch(lines, EDGE) || first.length === 0) return false;
    // Two words may as well be an unknown header or a scrap of prose, unless one of them comes back.
    return first.every((user) => CLEARLY_USER.test(user)) || rest.flat().some((user) => first.includes(user));
  },
  parser(sample, reading) {
    const { options } = reading.run;
    return lineSplitter(sample, (text, line) => {
      const plain = plainEdge(text, options);
      if (plain)
        return reading.readyRow(line, {
          users: NO_USERS,
          records: 1,
          isRow: true,
          collectedAt: undefined,
          facts: [plain],
        });
      if (isComment(text)) return;
      reading.row(line, () => {
        const edge = EDGE.exec(text);
        if (!edge) throw new SwaygraphError('input', `expected two users, not ${quote(text)}`);
        return [followOf(edge[1], edge[2], options)];
      });
    });
  },
};

/** Two whole numbers need none of the cleaning that other ids get, and are nearly every line of a large list. */
function plainEdge(
  text: string,
  { reverseFollows, sourcePlatform = DEFAULT_PLATFORM }: ReadOptions,
): FollowFact | undefined {
  if (!PLAIN_EDGE.test(text)) return undefined;
  let gap = 1;
  while (text.charCodeAt(gap) >= ZERO) gap++;
  const prefix = `${sourcePlatform}:`;
  const first = prefix + text.slice(0, gap);
  const second = prefix + text.slice(gap + 1);
  return {
    type: 'follow',
    follower: reverseFollows ? second : first,
    followee: reverseFollows ? first : second,
    key: undefined,
  };
}
