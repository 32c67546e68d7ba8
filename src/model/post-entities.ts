// The hashtags, links and mentions of a post's record.
import { extractHashtags, extractMentions, extractUrls } from './extract.ts';
import type { PostFact } from './facts.ts';
import { hashtagKey, hashtagSpelling } from './hashtags.ts';
import { userKeyOf } from './keys.ts';
import { distinct, distinctHashtags } from './merge.ts';
import type { PostRecord } from './records.ts';
import { urlKey } from './urls.ts';

type Entities = Pick<PostFact, 'hashtags' | 'urls' | 'mentions'>;

const NO_ENTITIES: Entities = { hashtags: [], urls: [], mentions: [] };
const REPOST_PREFIX = /^RT @(\w+):? /;

export function entitiesOf(
  { text = '', hashtags, urls, mentions }: Partial<PostRecord>,
  platform: string,
): Entities {
  return {
    hashtags: hashtagsOf(hashtags, text),
    urls: urlsOf(urls, text, platform),
    mentions: mentionsOf(mentions, text, platform),
  };
}

/** This and the next two search the text only when there is no list. */
export function hashtagsOf(listed: string[] | undefined, text: string): string[] {
  return mostUsedSpellings(mapDefined(listed ?? extractHashtags(text), hashtagSpelling));
}

export function urlsOf(listed: string[] | undefined, text: string, platform: string): string[] {
  return distinct(mapDefined(listed ?? extractUrls(text), (url) => urlKey(url, platform)));
}

export function mentionsOf(listed: string[] | undefined, text: string, platform: string): string[] {
  const userIds = listed ?? extractMentions(text, platform).map((handle) => `@${handle}`);
  return distinct(mapDefined(userIds, (id) => (id ? userKeyOf(platform, id) : undefined)));
}

/** What a repost tells of its original. `RT @a:` is no mention, and a cut last word is no hashtag or link. */
export function repostedEntities(record: PostRecord, platform: string): Entities {
  const { text = '', hashtags, urls, mentions } = record;
  if (!text && !hashtags && !urls && !mentions) return NO_ENTITIES;
  const prefix = REPOST_PREFIX.exec(text)?.[0] ?? '';
  const end = text.endsWith('…') ? text.lastIndexOf(' ') + 1 : text.length;
  const body = text.slice(prefix.length, end);
  return entitiesOf(
    { hashtags, urls, text: body, mentions: prefix ? mentions?.slice(1) : mentions },
    platform,
  );
}

function mostUsedSpellings(spellings: string[]): string[] {
  const once = distinctHashtags(spellings);
  if (once.length === spellings.length) return once;
  const uses = new Map<string, number>();
  const most = new Map<string, number>();
  for (const spelling of spellings) {
    const count = (uses.get(spelling) ?? 0) + 1;
    uses.set(spelling, count);
    most.set(hashtagKey(spelling), Math.max(count, most.get(hashtagKey(spelling)) ?? 0));
  }
  return distinctHashtags(
    spellings.filter((spelling) => uses.get(spelling) === most.get(hashtagKey(spelling))),
  );
}

function mapDefined(values: string[], convert: (value: string) => string | undefined): string[] {
  const converted: string[] = [];
  for (const value of values) {
    const result = convert(value);
    if (result !== undefined) converted.push(result);
  }
  return converted;
}
