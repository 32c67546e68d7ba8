import { nativeRecord } from '../../networks/native.ts';
import { isPayload, type Payload } from '../../networks/payload.ts';
import type { Reading } from '../reading.ts';
import { parseMap } from '../tables/column-map.ts';
import { ObjectRows } from '../tables/object-rows.ts';
import {
  blueskyFeedItem,
  blueskyFollows,
  blueskyProfile,
  blueskyThread,
  blueskyView,
  jetstream,
} from './bluesky.ts';
import { itemsOf } from './collections.ts';
import { discussion } from './discussion.ts';
import type { JsonFormat } from './format.ts';
import { mastodonAccount, mastodonFrame, mastodonStatus } from './mastodon.ts';
import { native } from './native.ts';
import { redditDump, redditListing, redditThread } from './reddit.ts';
import { xArchive } from './x-archive.ts';
import { xV1Account, xV1Notice, xV1Status } from './x-v1.ts';
import { xV2Account, xV2Includes, xV2Post, xV2Response } from './x-v2.ts';
import { zeeschuimer } from './zeeschuimer.ts';

/** The first that matches reads the value. */
const FORMATS: JsonFormat[] = [
  redditDump,
  native,
  jetstream,
  xV1Status,
  zeeschuimer,
  xV2Response,
  xV2Post,
  mastodonStatus,
  blueskyView,
  blueskyThread,
  blueskyFeedItem,
  blueskyFollows,
  redditListing,
  redditThread,
  xArchive,
  discussion,
  xV1Notice,
  mastodonFrame,
  xV1Account,
  xV2Account,
  xV2Includes,
  blueskyProfile,
  mastodonAccount,
];

/** Recognises each value on its own, so one file may mix formats. What none knows is read as a table's row. */
export function valueReader(reading: Reading, container: string): (value: unknown, line: number) => void {
  const table = new ObjectRows(reading, container);
  const mapped = [...parseMap(reading.run.options.map).values()];

  function readObject(value: Payload, line: number): void {
    const isMapped = mapped.length > 0 && mapped.every((column) => column.split('.')[0] in value);
    const format = isMapped ? undefined : FORMATS.find(({ matches }) => matches(value));
    const items = format || isMapped ? undefined : itemsOf(value);
    if (format) {
      reading.recognise(format.name);
      format.read(value, line, reading);
    } else if (items?.length === 0) reading.pass('pages with no results');
    else if (items) read(items, line);
    else if (isApiError(value)) reading.pass('error messages from the API');
    else if ('type' in value && reading.report.format === native.name)
      reading.row(line, () => [nativeRecord(value)]);
    else table.read(value, line);
  }

  function read(value: unknown, line: number): void {
    if (Array.isArray(value)) for (const item of value) read(item, line);
    else if (isPayload(value)) readObject(value, line);
    else reading.skip(line, 'expected a JSON object');
  }

  return read;
}

function isApiError(value: Payload): boolean {
  if (value.text || value.id) return false;
  return (
    Array.isArray(value.errors) || typeof value.error === 'string' || ('title' in value && 'detail' in value)
  );
}
