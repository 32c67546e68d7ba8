// Links that name an account, or that lead to a post and so to its author.

/** The networks, their mirrors and embedders, and an archive whose short links may hide any of them. */
const HOSTS = [
  '(?:twitter|x|reddit|twimg)[.-]com',
  '(?:fxtwitter|vxtwitter|fixupx|fixvx|twittpr|xcancel|twstalker|sotwe|threadreaderapp|rxddit|reveddit)[.]com',
  '(?:t[.]co|redd[.]it|bsky[.](?:app|social)|(?:fxbsky|bskx|bskyx|bsyy|clearsky)[.]app|brid[.]gy)',
  '(?:nitter|teddit|libreddit|redlib)[\\w.-]{0,100}',
  'archive[.](?:today|is|ph|li|md|vn|fo)(?=/\\w{4,6}(?:$|[/?#]))',
];

/** How the networks spell an account or a post, on whatever host. */
const PATHS = ['@', '(?:u|users?|profile)/[^/]{2}', '\\w{1,20}/status(?:es)?/\\d', 'r/\\w{1,30}/comments/'];

/** An archive or a redirector carries the address inside its own, so a host may begin anywhere. */
const PERSONAL = new RegExp(
  [
    `[/.=:@](?:${HOSTS.join('|')})(?:[.]translate[.]goog|[.])?(?:$|[/?#&:])`,
    `(?::/|=)/?[\\w-]{1,63}[.][\\w.:-]{1,253}/(?:${PATHS.join('|')})`,
    'did:(?:plc|web):',
    // An e-mail address or a handle, but not the name of a picture such as logo@2x.png.
    '\\w@(?!\\dx[.])[\\w-]{1,63}[.][a-z]',
  ].join('|'),
  'i',
);

export function isPersonalUrl(url: string): boolean {
  return PERSONAL.test(unescaped(unescaped(url)));
}

/** Unlike `decodeURIComponent`, it takes a stray `%`. */
function unescaped(url: string): string {
  return url.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
