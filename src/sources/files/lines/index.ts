import { mastodonFollows, redditStatistics } from '../archives/lists.ts';
import { edgeList } from '../follows/edge-list.ts';
import { tuples } from '../follows/tuples.ts';
import type { Reading } from '../reading.ts';
import { csvParser, knownDelimiter } from '../tables/csv.ts';
import type { TextParser } from '../text-parser.ts';
import { isComment } from './line-format.ts';
import { pipePosts, pipeUsers } from './pipes.ts';

const HEADERLESS = [pipePosts, pipeUsers, tuples, edgeList];
const ARCHIVE_PARTS = [mastodonFollows, redditStatistics];
const SAMPLE_LINES = 200;

/** For text that is not JSON: a table with a header that we know, a format with none, or an unknown table. */
export function delimitedParser(sample: string, reading: Reading): TextParser {
  const lines = sample
    .split(/[\r\n]+/, SAMPLE_LINES)
    .map((line) => line.trim())
    .filter((line) => /[^,;\t]/.test(line));
  const rows = lines.filter((line) => !isComment(line));
  const ofArchive = ARCHIVE_PARTS.find(({ matches }) => matches(rows));
  const delimiter = ofArchive ? undefined : knownDelimiter(lines, reading);
  const isTable = delimiter || rows.length === 0;
  const format = ofArchive ?? (isTable ? undefined : HEADERLESS.find(({ matches }) => matches(rows)));
  if (!format) return csvParser(sample, delimiter, reading);
  reading.recognise(format.name);
  return format.parser(sample, reading);
}
