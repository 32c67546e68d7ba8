const TRACKING =
  /^(?:utm_\w*|fbclid|gclid|gclsrc|dclid|gbraid|wbraid|msclkid|twclid|yclid|igshid|igsh|mc_cid|mc_eid|mkt_tok|_hsenc|_hsmi|_ga|_gl|ref_src|ref_url|__twitter_impression|wt\.mc_id)$/i;

/** Parameters that only track on some sites, and mean something elsewhere. */
const SITE_TRACKING: [host: RegExp, name: RegExp][] = [
  [/(?:^|\.)(?:youtube\.com|youtu\.be|spotify\.com)$/, /^(?:si|feature)$/],
  [/(?:^|\.)(?:twitter|x)\.com$/, /^[st]$/],
];

/** A platform's own posts and media, matched against host and path. */
const OWN_CONTENT = new Map([
  [
    'x',
    /^(?:(?:\w+\.)?(?:twitter|x)\.com\/(?:\w+|i\/web)\/status(?:es)?\/\d|pic\.(?:twitter|x)\.com\/|\w+\.twimg\.com\/)/i,
  ],
  ['bluesky', /^(?:bsky\.app\/profile\/[^/]+\/post\/|(?:cdn|video)\.bsky\.app\/)/],
  ['mastodon', /^[^/]+\/(?:@[^/]+|users\/[^/]+\/statuses)\/\d{12,}\/?$/],
  [
    'reddit',
    /^(?:(?:\w+\.)?reddit\.com\/(?:(?:r|u|user)\/[^/]+\/)?(?:comments|gallery)\/|(?:\w+\.)?redd\.it\/)/,
  ],
]);

/** Most links are written just as a URL parser would write them. One in Punycode would still have to be checked. */
const PLAIN = /^https?:\/\/(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?:\/(?:[\w-][\w.-]{0,200})?){1,20}$/;

/** The address without tracking parameters or fragment; undefined when it is no link to the wider web. */
export function urlKey(written: string, platform: string): string | undefined {
  if (PLAIN.test(written) && !written.includes('xn--'))
    return OWN_CONTENT.get(platform)?.test(written.slice(written.indexOf('//') + 2)) ? undefined : written;
  const url = parse(written.trim());
  if (!url || OWN_CONTENT.get(platform)?.test(url.hostname + url.pathname)) return undefined;
  const { href } = url;
  const end = href.search(/[?#]/);
  return end < 0 ? href : href.slice(0, end) + meaningfulQuery(url);
}

function parse(address: string): URL | undefined {
  const bare = /^[^\s/:@.]+\.[^\s/:@]{1,253}(?::\d+)?(?:[/?#]|$)/.test(address);
  try {
    const url = new URL(bare ? `http://${address}` : address);
    return url.protocol === 'https:' || url.protocol === 'http:' ? url : undefined;
  } catch {
    return undefined;
  }
}

// Filters the query as text, because URLSearchParams would re-encode what it keeps.
function meaningfulQuery({ search, hostname }: URL): string {
  const siteTracking = SITE_TRACKING.find(([host]) => host.test(hostname))?.[1];
  const kept = search
    .slice(1)
    .split('&')
    .filter((pair) => {
      const [name] = pair.split('=', 1);
      return pair !== '' && !TRACKING.test(name) && !siteTracking?.test(name);
    });
  return kept.length > 0 ? `?${kept.join('&')}` : '';
}
