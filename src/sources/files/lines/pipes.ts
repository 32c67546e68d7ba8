// Posts and users with bars between their fields and no header.
import { judge } from '../columns/judge.ts';
import { MAX_ROW_CHARACTERS } from '../limits.ts';
import { rowReader } from '../tables/row-reader.ts';
import { type LineFormat, mostMatch } from './line-format.ts';
import { lineSplitter } from './line-splitter.ts';

const POST_START = /^\w+\|\d+\|[^|]{0,40}\d:\d\d[^|]{0,40}\|/;
const POST_FORM = 'UserId|TweetId|CreateDate|Lang|text|FavCount|ShareCount|#tag|…|url|…';
const USER = /^\w+(?:\|\d+){3}\|?$/;

export const pipePosts: LineFormat = {
  name: 'pipe-separated posts',
  matches: (lines) => POST_START.test(lines[0]) || mostMatch(lines, POST_START),
  parser(sample, reading) {
    const { layout } = judge(
      ['userId', 'id', 'date', 'lang', 'text', 'likes', 'reposts', 'hashtags', 'urls'],
      [],
    );
    const read = rowReader(reading);
    // A text with line breaks is complete only when its counts have come.
    let open: { text: string; line: number } | undefined;

    function giveUp(): void {
      if (open) reading.skip(open.line, `expected ${POST_FORM}`);
      open = undefined;
    }

    const lines = lineSplitter(sample, (text, line) => {
      if (POST_START.test(text) || (open && open.text.length > MAX_ROW_CHARACTERS)) giveUp();
      open = open ? { text: `${open.text}\n${text}`, line: open.line } : { text, line };
      const row = /\|\d+\|\d+/.test(text) && POST_START.test(open.text) ? postRow(open.text) : undefined;
      if (!row) return;
      read({ row, line: open.line }, layout);
      open = undefined;
    });
    return {
      push: lines.push,
      end() {
        lines.end();
        giveUp();
      },
    };
  },
};

/** The text may hold bars or be absent, so the counts are found from the right. */
function postRow(line: string): unknown[] | undefined {
  const cells = line.split('|');
  let counts = cells.length - 2;
  while (counts >= 4 && !(/^\d+$/.test(cells[counts]) && /^\d+$/.test(cells[counts + 1]))) counts--;
  if (counts < 4) return undefined;
  const entities = cells.slice(counts + 2);
  const hashtags = entities.filter((cell) => cell.startsWith('#'));
  const urls = entities.filter((cell) => !cell.startsWith('#'));
  return [
    ...cells.slice(0, 4),
    cells.slice(4, counts).join('|'),
    cells[counts],
    cells[counts + 1],
    hashtags,
    urls,
  ];
}

export const pipeUsers: LineFormat = {
  name: 'pipe-separated users',
  matches: (lines) => USER.test(lines[0]) && mostMatch(lines, USER),
  parser(sample, reading) {
    const { layout } = judge(['userId', 'followersCount', 'friendsCount', 'statusesCount'], []);
    const read = rowReader(reading);
    return lineSplitter(sample, (text, line) => {
      if (USER.test(text)) read({ row: text.split('|'), line }, layout);
      else reading.skip(line, 'expected UserId|FollowersCount|FriendsCount|StatusesCount');
    });
  },
};
