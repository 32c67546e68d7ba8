// What a cell looks like, whatever its column is called.
import { parseWrittenTime } from '../dates/spellings.ts';
import { postAt, profileAt, RECORD_KEY } from '../tables/addresses.ts';
import { parseCount } from '../tables/cells.ts';
import { cleanId, isRounded } from '../tables/ids.ts';
import { kindNamed, platformNamed } from '../tables/labels.ts';

/** Stands for a list or an object, which JSON holds as such and a table prints. */
export const LIST = '[]';

/** Spares most other cells the cost of parsing. */
const MAYBE_TIME = /^\D{0,24}(?:\p{Nd}{1,4}\P{Nd}|(?:19|20)\d{6})/u;
const FLAG = /^(?:t|f|true|false|yes|no|y|n)$/i;
const LIST_START = /^(?:\[\s*(?:[\]{"']|u')|\{\s*(?:u?["']|\})|c\(|character\(0\))/;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{5}/u;
const YEAR_2001_S = 1e9;
const YEAR_2040_S = 2.2e9;

function isWrittenTime(cell: string): boolean {
  const time =
    cell.length <= 100 && MAYBE_TIME.test(cell) ? parseWrittenTime(cell.normalize('NFKC')) : undefined;
  return time !== undefined && time.month > 0 && Math.max(time.month, time.day) <= 31 && time.year < 2200;
}

/** In seconds, milliseconds or microseconds. Nanoseconds look just like X's ids. */
function isEpoch(cell: string): boolean {
  return [1, 1e3, 1e6].some((unit) => Number(cell) / unit > YEAR_2001_S && Number(cell) / unit < YEAR_2040_S);
}

function isLongNumber(cell: string): boolean {
  const id = cleanId(cell);
  return !cell.includes('/') && (/^\d{12,}$/.test(id) || (isRounded(id) && /e\+?[12]\d$/i.test(id)));
}

const isList = (cell: string) => LIST_START.test(cell);
const isUrl = (cell: string) => /^(?:https?:\/\/|www\.|\/r\/)\S+$/.test(cell) || postAt(cell) !== undefined;
const isDid = (cell: string) => /^did:[a-z]+:\S+$/.test(cell);
const isAtUri = (cell: string) => /^at:\/\/[^/]+\/app\.bsky\.feed\./.test(cell);
const isFullname = (cell: string) => /^t[13]_[a-z\d]+$/.test(cell);
const isTime = (cell: string) => isWrittenTime(cell) || isEpoch(cell);
const isToken = (cell: string) => !/\s/.test(cleanId(cell)) && !isList(cell) && !/^true$/i.test(cell);

/** Each test, and what to call cells that pass it. */
export const SHAPES = {
  anything: [() => true, 'filled'],
  time: [isTime, 'times'],
  writtenTime: [isWrittenTime, 'times'],
  /** Also a spreadsheet's day numbers, and Unix time of any age or unit. */
  maybeTime: [(cell) => isWrittenTime(cell) || Number(cell.replace(',', '.')) >= 30_000, 'times'],
  clock: [
    (cell) => /^\d\d?:\d\d?(?::\d\d?)?\b.{0,16}$|^0(?:\.\d+)?$/.test(cell) && !isTime(cell),
    'times of day',
  ],
  zone: [(cell) => /^(?:(?:UTC|GMT)?[+-]\d\d:?\d\d|[A-Z][a-z]+\/\w+(?:\/\w+)?)$/.test(cell), 'time zones'],
  count: [(cell) => Math.abs(parseCount(cell) ?? Infinity) < 1e10, 'counts'],
  wholeNumber: [
    (cell) => Number.isInteger(parseCount(cell)) && Math.abs(parseCount(cell) ?? 0) < 1e9,
    'counts',
  ],
  flag: [(cell) => FLAG.test(cell) || /^[01](?:\.0)?$/.test(cell), 'true or false'],
  id: [(cell) => isToken(cell) && !isDid(cell) && !postAt(cell), 'ids'],
  postId: [(cell) => isLongNumber(cell) || isAtUri(cell) || isFullname(cell), 'ids of posts'],
  longNumber: [isLongNumber, 'long numbers'],
  atUri: [isAtUri, 'addresses of Bluesky posts'],
  recordKey: [(cell) => RECORD_KEY.test(cell), "Bluesky's record keys"],
  place: [(cell) => /^\d{1,3}(?:_\d{1,3})*$/.test(cell), 'places in a thread'],
  fullname: [isFullname, "Reddit's ids"],
  token: [isToken, 'ids'],
  userId: [(cell) => isDid(cell) || /^\d{6,}$/.test(cleanId(cell)), 'ids of users'],
  did: [isDid, 'DIDs'],
  url: [isUrl, 'links'],
  address: [(cell) => postAt(cell) !== undefined, 'addresses of posts'],
  profile: [(cell) => profileAt(cell) !== undefined, 'addresses of accounts'],
  handle: [
    (cell) =>
      (/^(?:@|\/?u\/)?[\w.-]{1,64}(?:@[\w.-]{1,200})?$/.test(cell) &&
        /[a-z]/i.test(cell) &&
        !FLAG.test(cell)) ||
      profileAt(cell) !== undefined,
    'handles',
  ],
  markedHandle: [(cell) => /^(?:@|\/?u\/)[\w.@-]+$|^[\w-]+\.bsky\.social$/.test(cell), 'handles'],
  name: [(cell) => cell.length <= 100 && !isList(cell) && !/^(?:true|false)$/i.test(cell), 'names'],
  words: [(cell) => cell !== LIST, 'texts'],
  prose: [
    (cell) =>
      (/\p{L}\S* +\S+ +\S|\p{L} [#@]\p{L}/u.test(cell.slice(0, 300)) || UNSPACED_SCRIPT.test(cell)) &&
      !isList(cell) &&
      !cell.startsWith('<a href') &&
      !isWrittenTime(cell),
    'prose',
  ],
  html: [(cell) => /^<p[ >]/.test(cell), 'HTML'],
  list: [isList, 'lists'],
  /** Some tools put the number of hashtags or links under the same name. */
  items: [(cell) => !/^(?:true|false|\d\d?(?:\.0)?)$/i.test(cell), 'lists'],
  language: [(cell) => /^[a-z]{2,3}(?:[-_]\w{2,4})?$/i.test(cell), 'languages'],
  letters: [(cell) => cell === LIST || (/\p{L}/u.test(cell) && cell.length < 40), 'words'],
  kind: [(cell) => kindNamed(cell) !== undefined, 'kinds of post'],
  network: [(cell) => platformNamed(cell) !== undefined, 'names of networks'],
  platform: [(cell) => !/android|iphone|ipad|^(?:ios|web|mobile|desktop)$/i.test(cell), 'names of networks'],
} satisfies Record<string, [(cell: string) => boolean, string]>;

export type Shape = keyof typeof SHAPES;
