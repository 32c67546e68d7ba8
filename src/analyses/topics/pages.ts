// Which links lead to the same page.

const YOUTUBE_VIDEO =
  /^(?:youtu\.be\/|(?:music\.)?youtube(?:-nocookie)?\.com\/(?:(?:shorts|embed|live|v)\/|watch\/?\?(?:[^&]*&)*v=))(?!videoseries)([\w-]{11})(?![\w-])/;
const AMP_CACHE = /^(?:google\.[a-z.]{2,6}\/amp|[\w-]+\.cdn\.ampproject\.org\/[cv])\/(?:s\/)?(?=[\w-]+\.)/;
const AMP_PARAMETER = /^(?:amp(?:=(?:1|true)?)?|outputType=amp|amp_js_v=.*|amp_gsa=.*|usqp=.*)$/;
/** `m.me` and `amp.dev` are whole names. */
const SITE_PREFIX = /^(?:www|m|mobile|amp)\.(?=[^/.]+\.)/;

const SHORTENERS = new Set(
  `adf.ly amzn.to bit.do bit.ly bitly.com buff.ly cutt.ly dlvr.it fb.me goo.gl hubs.ly ift.tt is.gd j.mp
  lnkd.in ow.ly po.st rb.gy rebrand.ly s.id shorturl.at t.co t.ly tiny.cc tinyurl.com trib.al v.gd wp.me
  zpr.io`.split(/\s+/),
);

/** The same for links that differ only in scheme, `www.` or `m.`, a last slash, AMP, or a YouTube video's form. */
export function pageKey(url: string): string {
  const address = url
    .replace(/^https?:\/\//, '')
    .replace(SITE_PREFIX, '')
    .replace(AMP_CACHE, '')
    .replace(SITE_PREFIX, '');
  const video = YOUTUBE_VIDEO.exec(address)?.[1];
  if (video) return `youtube.com/watch?v=${video}`;
  const [place, ...query] = address.split('?');
  const path = place
    .replace(/\/$/, '')
    .replace(/^([^/]+)\/amp(?=\/)/, '$1')
    .replace(/^([^/]+\/.+)[/.]amp(\.html)?$/, '$1$2');
  const parameters = query
    .join('?')
    .split('&')
    .filter((pair) => pair !== '' && !AMP_PARAMETER.test(pair));
  return `${path}?${parameters.join('&')}`;
}

/** Such a domain says nothing of where its links lead. */
export function isShortener(domain: string): boolean {
  return SHORTENERS.has(domain);
}
