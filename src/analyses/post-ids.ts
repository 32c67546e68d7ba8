/** The ids in the address of a post. A Reddit comment's address also holds its submission's, so it comes first. */
const ADDRESSES: [pattern: RegExp, prefix: string][] = [
  [/^\/(?:\w+|i\/web)\/status(?:es)?\/(\d+)/, 'x:'],
  [/^\/(?:@[^/]+|users\/[^/]+\/statuses)\/(\d+)/, 'mastodon:'],
  [/\/comments\/\w+\/[^/]*\/(\w+)/, 'reddit:t1_'],
  [/\/comments\/(\w+)/, 'reddit:t3_'],
];

/** What else a typed post may stand for: the key in its address, or a Reddit id without its kind. */
export function otherPostIds(typed: string): string[] {
  const path = /^https?:\/\/[^/]+(\/[^?#]*)/.exec(typed)?.[1];
  if (path === undefined)
    return ['t3_', 't1_'].map((kind) => `reddit:${kind}${typed.replace(/^reddit:/, '')}`);
  for (const [pattern, prefix] of ADDRESSES) {
    const id = pattern.exec(path)?.[1];
    if (id) return [prefix + id];
  }
  return [];
}
