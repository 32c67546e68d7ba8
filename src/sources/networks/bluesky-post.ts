// The `app.bsky.feed.post` record, which both the stream and the views carry.
import type { PostRecord } from '../../model/records.ts';
import { isoOf, numberOf, objectAt, objectsOf, type Payload, stringOf, stringsOf } from './payload.ts';

/** How far ahead Bluesky allows a client's clock to be. */
const CLOCK_TOLERANCE_MS = 120_000;
const NETWORK_START_MS = Date.UTC(2022, 0);

/** A post's id is its `at://` address, and its author's id is the DID in that address. */
export function blueskyPost(uri: string, record: Payload, seenMs?: number): PostRecord {
  const embed = objectAt(record.embed);
  const { hashtags, urls, mentions } = blueskyEntities(record);
  return {
    type: 'post',
    platform: 'bluesky',
    id: uri,
    authorId: didOf(uri),
    createdAt: blueskyTime(record, seenMs),
    text: stringOf(record.text),
    lang: stringsOf(record.langs)[0],
    hashtags,
    urls,
    mentions,
    replyTo: postAddress(objectAt(record.reply, 'parent')),
    thread: postAddress(objectAt(record.reply, 'root')),
    quoteOf: postAddress(objectAt(embed.record)) ?? postAddress(objectAt(embed.record, 'record')),
  };
}

export function blueskyEntities(record: Payload): Pick<PostRecord, 'hashtags' | 'urls' | 'mentions'> {
  const embed = objectAt(record.embed);
  const features = featuresOf(record);
  const tags = [...features.flatMap(({ tag }) => stringOf(tag) ?? []), ...stringsOf(record.tags)];
  const links = [...features, objectAt(embed.external), objectAt(embed.media, 'external')];
  return {
    // Clients that write no facets leave their hashtags as plain text.
    hashtags: features.length === 0 && tags.length === 0 ? undefined : tags,
    urls: links.flatMap((link) => stringOf(link.uri) ?? []),
    mentions: features.flatMap(({ did }) => stringOf(did) ?? []),
  };
}

/** For a repost whose own address the source does not give. */
export function repostStandIn(postId: string, reposterId: string): string {
  return `${postId}#repost-${reposterId}`;
}

export function didOf(uri: string | undefined): string | undefined {
  return uri?.startsWith('at://did:') ? uri.split('/')[2] : undefined;
}

/** A reference may also point at a feed, a list or a starter pack. */
export function postAddress(reference: Payload): string | undefined {
  const uri = stringOf(reference.uri);
  return uri?.includes('/app.bsky.feed.post/') ? uri : undefined;
}

/** The client chooses `createdAt`, so a time after the network first saw the record is not believed. */
export function blueskyTime(record: Payload, seenMs = Number.NaN): string | undefined {
  const written = stringOf(record.createdAt) ?? '';
  const claimedMs = Date.parse(/T[\d:.]+$/.test(written) ? `${written}Z` : written);
  const isBelieved = claimedMs <= seenMs + CLOCK_TOLERANCE_MS || !(seenMs > NETWORK_START_MS);
  return isoOf(isBelieved ? claimedMs : seenMs);
}

/** Offsets are often wrong, so they serve only to drop facets that overlap an earlier one. */
function featuresOf(record: Payload): Payload[] {
  const facets = objectsOf(record.facets).map(({ index, features }) => {
    const { byteStart, byteEnd } = objectAt(index);
    return { start: numberOf(byteStart) ?? 0, end: numberOf(byteEnd) ?? 0, features };
  });
  let covered = 0;
  return facets
    .sort((a, b) => a.start - b.start)
    .flatMap(({ start, end, features }) => {
      if (start < covered) return [];
      covered = end;
      return objectsOf(features);
    });
}
