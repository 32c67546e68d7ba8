// What the address of a post or an account tells, on each network.

export interface PostAddress {
  platform: string;
  id: string;
  authorId?: string;
  handle?: string;
  thread?: string;
  forum?: string;
}

export const RECORD_KEY = /^[2-7a-z]{13}$/;
const X_POST = /(?:twitter|x)\.com\/(?:#!\/)?(\w+)(?:\/web)?\/status(?:es)?\/(\d+)/i;
const BLUESKY_POST = /^(?:https?:\/\/)?bsky\.app\/profile\/([^/]+)\/post\/(\w+)/;
const REDDIT_POST =
  /^(?:(?:https?:\/\/)?(?:\w+\.)?reddit\.com)?(?:\/r\/(\w+)|\/u(?:ser)?\/[\w-]+)?\/comments\/(\w+)(?:\/[^/?#]*\/(\w+))?/;
const MASTODON_POST = /^https?:\/\/([^/]+)\/(?:@([^/]+)|users\/([^/]+)\/statuses)\/(\d+)(?:\/activity)?\/?$/;
/** Networks with no reader of their own, whose posts should still not pass for X's. */
const OTHER_POSTS = Object.entries({
  instagram: /instagram\.com\/(?:[\w.]+\/)?(?:p|reel|tv)\/(?<id>[\w-]+)/,
  tiktok: /tiktok\.com\/@(?<handle>[\w.]*)\/(?:video|photo)\/(?<id>\d+)/,
  threads: /threads\.(?:net|com)\/@(?<handle>[\w.]+)\/post\/(?<id>[\w-]+)/,
  facebook: /facebook\.com\/(?:groups\/)?[\w.]+\/(?:posts|permalink)\/(?<id>\w+)/,
});
const PROFILE =
  /^https?:\/\/(?:(?:\w+\.)?(?:twitter\.com|x\.com|bsky\.app\/profile|reddit\.com\/u(?:ser)?)\/([\w.-]+)|([^/]+)\/(?:@|users\/)([\w.-]+))\/?$/;
/** What X, or a scraper that lost the name, writes in its place. */
const NO_HANDLE = /^(?:i|undefined|null|None)$/;
const MAX_ADDRESS_LENGTH = 2000;

export function postAt(url: string | undefined): PostAddress | undefined {
  if (url === undefined || url.length > MAX_ADDRESS_LENGTH || !url.includes('/') || url.includes(' '))
    return undefined;
  const x = X_POST.exec(url);
  if (x) return { platform: 'x', id: x[2], handle: NO_HANDLE.test(x[1]) ? undefined : x[1] };
  return blueskyPostAt(url) ?? redditPostAt(url) ?? mastodonPostAt(url) ?? otherPostAt(url);
}

export function blueskyUri(actor: string, recordKey: string): string {
  return `at://${actor}/app.bsky.feed.post/${recordKey}`;
}

function blueskyPostAt(url: string): PostAddress | undefined {
  const [, actor, recordKey] = BLUESKY_POST.exec(url) ?? [];
  if (!actor) return undefined;
  const author = actor.startsWith('did:') ? { authorId: actor } : { handle: actor };
  return { platform: 'bluesky', id: blueskyUri(actor, recordKey), ...author };
}

function redditPostAt(url: string): PostAddress | undefined {
  const [, forum, submission, comment] = REDDIT_POST.exec(url) ?? [];
  if (!submission) return undefined;
  const root = `t3_${submission}`;
  return { platform: 'reddit', forum, ...(comment ? { id: `t1_${comment}`, thread: root } : { id: root }) };
}

function mastodonPostAt(url: string): PostAddress | undefined {
  const [, domain, shown, federated, id] = MASTODON_POST.exec(url) ?? [];
  if (!id) return undefined;
  const name = shown ?? federated;
  return { platform: 'mastodon', id, handle: name.includes('@') ? name : `${name}@${domain}` };
}

function otherPostAt(url: string): PostAddress | undefined {
  for (const [platform, pattern] of OTHER_POSTS) {
    const found = pattern.exec(url)?.groups;
    if (found) return { platform, id: found.id, handle: found.handle || undefined };
  }
  return undefined;
}

/** The handle in the address of an account; on Mastodon, with its server. */
export function profileAt(url: string | undefined): string | undefined {
  const [, handle, domain, name] = (url?.startsWith('http') && PROFILE.exec(url)) || [];
  return handle ?? (name && `${name}@${domain}`);
}
