import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import twitterText from 'twitter-text';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { extractHashtags, extractMentions, extractUrls } from '../../src/model/extract.ts';
import { describeRealData, realData } from '../support/real-data.ts';

const extractXMentions = (text) => extractMentions(text, 'x');

describe('entities in text', () => {
  const words =
    `#rain #Zähler ＃雨 #2024 #a1 #a#b a#b &#39; (#b) #️⃣ ❤️#c #d… @ada @Bo: RT@cy a@b.org @a/list @é @a@b ＠di
    https://t.co/aB1 https://t.co/a/b https://example.org/a-b/ http://a.io https://example.org/a#b example.com/#c www.bbc.co.uk
    (https://example.org/a_(b)). e.g. 3.14 file.txt rain, 😀`.split(/\s+/);
  const text = fc
    .array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(' ', '\n', ', ', '\u3000')))
    .map((pairs) => pairs.flat().join(''));

  it.each([
    ['hashtags', extractHashtags, twitterText.extractHashtags],
    ['mentions', extractXMentions, twitterText.extractMentions],
    ['links', extractUrls, twitterText.extractUrls],
  ])('finds the %s that twitter-text finds', (_, ours, theirs) => {
    fc.assert(
      fc.property(text, (sample) => void expect(ours(sample)).toEqual(theirs(sample))),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([
    ['bluesky', 'ask @ada-l.bsky.social.', ['ada-l.bsky.social']],
    ['mastodon', '@ada@one.example and @bo', ['ada@one.example', 'bo']],
    ['reddit', 'u/ada, /u/bo-2 and menu/item', ['ada', 'bo-2']],
  ])('keeps whole handles on %s', (platform, sample, handles) => {
    expect(extractMentions(sample, platform)).toEqual(handles);
  });
});

describeRealData("twitter-text's conformance cases", () => {
  it.each([
    ['hashtags', extractHashtags],
    ['hashtags_from_astral', extractHashtags],
    ['hashtags_with_indices', extractHashtags],
    ['mentions', extractXMentions],
    ['mentions_with_indices', extractXMentions],
    ['urls', extractUrls],
    ['urls_with_indices', extractUrls],
    ['urls_with_directional_markers', extractUrls],
    ['tco_urls_with_params', extractUrls],
  ])('%s', (group, extract) => {
    const cases = parse(readFileSync(realData('conformance/extract.yml'), 'utf8')).tests[group];
    expect(cases.length).toBeGreaterThan(0);
    for (const { description, text, expected } of cases) {
      expect(extract(text), description).toEqual(
        expected.map((item) => item.hashtag ?? item.screen_name ?? item.url ?? item),
      );
    }
  });
});
