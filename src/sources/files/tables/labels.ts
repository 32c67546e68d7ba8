// The words with which cells name a kind of post, or a network.

export type Kind = 'post' | 'repost' | 'quote' | 'reply' | 'mention' | 'follow' | 'other';

const KINDS: [Kind, RegExp][] = [
  ['quote', /^(?:quote|qt$|retweetwithcomment)/],
  ['repost', /^(?:(?:mentionsin)?(?:retweet|repost|reblog|boost|(?:re)?share)(?:s|e?d)?|rt|announce)$/],
  ['reply', /^(?:(?:mentionsin|in)?repl(?:y|ie[sd])(?:to)?|comments?|answer|response)$/],
  ['mention', /^mention/],
  ['post', /^(?:original|organic|regular|normal|own)?(?:tweet|post|status|toot|submission)?$/],
  ['follow', /^(?:follow(?:s|e[dr]|ing)?|friends?(?:hip)?)$/],
  ['other', /^(?:like[ds]?|favou?rite[ds]?|delete[ds]?|blocks?)$/],
];
const MAX_LABEL_LENGTH = 40;

export function kindNamed(cell: string | undefined): Kind | undefined {
  if (cell === undefined || cell.length > MAX_LABEL_LENGTH) return undefined;
  // Bluesky's collections are named as `app.bsky.feed.repost`.
  const word = cell.toLowerCase().replace(/^.*\.|[\s_-]/g, '');
  return word ? KINDS.find(([, pattern]) => pattern.test(word))?.[0] : undefined;
}

const NETWORK =
  /^(?:(twitter|x)|(bluesky|bsky)|(mastodon|reddit|instagram|tiktok|youtube|facebook|threads|telegram))(?:\.com|\.app|\.social| ?\((?:twitter|x)\)|\/(?:twitter|x))?$/;

export function platformNamed(cell: string): string | undefined {
  const [, x, bluesky, other] = NETWORK.exec(cell.toLowerCase()) ?? [];
  return x ? 'x' : bluesky ? 'bluesky' : other;
}
