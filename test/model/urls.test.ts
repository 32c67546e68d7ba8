import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { urlKey } from '../../src/model/urls.ts';

describe('the key of a URL', () => {
  it.each([
    ['https://a.org/p?utm_source=a', 'https://a.org/p'],
    ['https://A.org:443/p?utm_source=b#top', 'https://a.org/p'],
    ['https://a.org/p?id=2&fbclid=x&q=a%20b', 'https://a.org/p?id=2&q=a%20b'],
    ['https://youtu.be/a?si=x&t=5', 'https://youtu.be/a?t=5'],
    ['a.org/p', 'http://a.org/p'],
  ])('of %s is %s', (written, key) => {
    expect(urlKey(written, 'x')).toBe(key);
  });

  it.each([
    ['x', 'https://twitter.com/ada/status/1/photo/1'],
    ['bluesky', 'https://bsky.app/profile/ada.example.org/post/a'],
    ['mastodon', 'https://one.example/@ada/109294719267373593'],
    ['reddit', 'https://www.reddit.com/r/a/comments/b/c/'],
  ])('is absent for a post on %s itself, but not from elsewhere', (platform, url) => {
    expect([urlKey(url, platform), urlKey(url, 'forum')]).toEqual([undefined, url]);
  });

  it.each(['javascript:alert(1)', 'not a link', ''])('is absent for %j', (written) => {
    expect(urlKey(written, 'x')).toBeUndefined();
  });
});

it('a link that skips the parser gets the key that the parser gives', () => {
  const hosts = ['a', 'x', 'b-c', '-', '0', 'xn--a', 'xn--nxa', 'twitter', 'pic', 'org', 'com', 'A'];
  const segments = ['', '.', '..', 'a', '.a', 'a.', 'status', '12', 'B_-', '%2e', 'é'];
  const joined = (parts, by) =>
    fc.array(fc.constantFrom(...parts), { maxLength: 4 }).map((all) => all.join(by));
  const property = fc.property(
    joined(hosts, '.'),
    fc.constantFrom('com', 'org', '1'),
    joined(segments, '/'),
    (host, top, path) => {
      const link = `https://${host}.${top}/${path}`;
      // The space sends it the long way.
      expect(urlKey(link, 'x')).toBe(urlKey(` ${link}`, 'x'));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
