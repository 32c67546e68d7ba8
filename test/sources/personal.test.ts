import { expect, test } from 'vitest';
import { Pseudonyms } from '../../src/sources/pseudonymize.ts';

const pseudonyms = new Pseudonyms('a key of a fair length');
const PLATFORMS = ['x', 'bluesky', 'mastodon', 'reddit', 'forum'];

test.each([
  ['by did:plc:lovelace4z72i7hdynmk6r2.', `by ${pseudonyms.key('bluesky:did:plc:lovelace4z72i7hdynmk6r2')}.`],
  ['did:web:lovelace.example', pseudonyms.key('bluesky:did:web:lovelace.example')],
  ['now at Lovelace.bsky.social!', `now at ${pseudonyms.handle('bluesky', 'lovelace.bsky.social')}!`],
  ['(@ada-l.bsky.social)', `(@${pseudonyms.handle('bluesky', 'ada-l.bsky.social')})`],
  ['ask @ada@one.example.', `ask @${pseudonyms.handle('mastodon', 'ada@one.example')}.`],
  ['mail ada.love+lace@mail.example.org.', 'mail [email].'],
  ['josé@café.example or ada [at] example.org', '[email] or [email]'],
  ['連絡はada@example.jpまで', '連絡は[email]まで'],
  ['U/Lovelace said', `U/${pseudonyms.handle('reddit', 'lovelace')} said`],
  ['/u/ada\\_l, /user/ada_l', ['/u/', ', /user/', ''].join(pseudonyms.handle('reddit', 'ada_l'))],
  ['https://web.archive.org/web/2020/https://x.com/ada nitter.net/ada', '[link] [link]'],
  ['ada@example.org/555', '[link]'],
  ['you/me, 3 @ $5, and a #tag on example.org', 'you/me, 3 @ $5, and a #tag on example.org'],
])('on every platform, the text %s is left with no name', (text, expected) => {
  expect(PLATFORMS.map((platform) => pseudonyms.text(platform, text))).toEqual(PLATFORMS.map(() => expected));
});

test.each([
  ['x', '.@ada_l.Thanks', '.@_.Thanks', 'ada_l'],
  ['x', 'RT@José: hi', 'RT@_: hi', 'josé'],
  ['x', '＠adaさん', '＠_さん', 'ada'],
  ['bluesky', 'hi @ada.example.org.', 'hi @_.', 'ada.example.org'],
  ['mastodon', '@ada-l, hi', '@_, hi', 'ada-l'],
])('on %s, the mention in %s gets its account’s pseudonym', (platform, text, shape, handle) => {
  expect(pseudonyms.text(platform, text)).toBe(shape.replace('_', pseudonyms.handle(platform, handle)));
});

test.each([
  'https://x.com/ada',
  'https://mobile.twitter.com:443/ada',
  'https://nitter.poast.org/ada',
  'https://fxtwitter.com/ada',
  'https://mirror.example/ada/status/20',
  'https://mirror.example/r/rain/comments/abc/title',
  'https://client.example/profile/ada.example',
  'https://one.example/@ada',
  'https://ada.bsky.social/',
  'https://viewer.example/at/did:plc:abc',
  'https://web.archive.org/web/20200101000000/https://twitter.com/ada',
  'https://web.archive.org/web/2020id_/twitter.com/ada',
  'https://web.archive.org/web/2020/https://one.example/users/ada',
  'https://archive.ph/Ab3dE',
  'https://twitter-com.translate.goog/ada',
  'https://out.example/?to=https%253A%252F%252Fx.com%252Fada&off=5%',
  'https://list.example/leave?who=ada%40example.org',
])('%s leads to a person', (url) => {
  expect(pseudonyms.isPersonalUrl(url)).toBe(true);
});

test.each([
  'https://netflix.com/title/1',
  'https://vox.com/',
  'https://t.company.example/a',
  'https://news.example/2020/twitter-bans-ads',
  'https://news.example/logo@2x.png',
  'https://web.archive.org/web/2020/https://news.example/story',
])('%s does not', (url) => {
  expect(pseudonyms.isPersonalUrl(url)).toBe(false);
});
