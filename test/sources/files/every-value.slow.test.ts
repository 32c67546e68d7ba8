import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { hashtagKey } from '../../../src/model/hashtags.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { releaseFolder } from '../../support/release.ts';
import { followedIn, READINGS, SOME_POST } from './independent-reading.ts';
import { mergedFacts, readPaths, recordsAt } from './read.ts';

const pathOf = (file) => realData(`formats/${file}`);
const LINKS = ['replyTo', 'repostOf', 'quoteOf'];
const CHECKED_APART = ['x-archive/following.js', 'bluesky-car/repo.car'];
/** The release refused these, or read them wrongly or in part. */
const MISREAD =
  /^(?:apify|atproto-python|bluesky-c|mastodon-statuses.rtoot-public|nodexl|praw|reddit-kaggle|twint|x-graphql)/;

describeRealData('every value of every export', () => {
  it('has a second reading', () => {
    const files = readdirSync(pathOf('')).flatMap((tool) =>
      readdirSync(pathOf(tool)).map((name) => `${tool}/${name}`),
    );
    expect(files.sort()).toEqual([...Object.keys(READINGS), ...CHECKED_APART].sort());
  });

  it.each(Object.keys(READINGS))('%s agrees with that reading', async (file) => {
    const wanted = READINGS[file](pathOf(file));
    const { post, posts } = await readPaths([pathOf(file)]);
    const bare = (key) => key?.slice(key.indexOf(':') + 1);
    const byId = new Map(
      Object.values(post).flatMap((fact) =>
        [fact.key, ...(fact.formerKeys ?? [])].map((key) => [bare(key), fact]),
      ),
    );
    const byAuthorAndTime = new Map(posts.map((fact) => [`${bare(fact.author)} ${fact.timeMs}`, fact]));
    const nameOf = ({ id, author, timeMs }) => id ?? `${author} ${timeMs}`;
    const found = (one) => (one.id ? byId : byAuthorAndTime).get(nameOf(one));
    const sightings = new Map();
    for (const one of wanted) sightings.set(nameOf(one), [...(sightings.get(nameOf(one)) ?? []), one]);
    expect(wanted[0].id ? posts.length : byAuthorAndTime.size).toBe(sightings.size);

    const differences = [];
    for (const [name, all] of sightings) {
      const fact = found(all[0]) ?? {};
      const got = {
        author: bare(fact.author),
        timeMs: fact.timeMs,
        likes: fact.likes,
        reposts: fact.reposts,
      };
      for (const link of LINKS)
        got[link] = fact[link] && all.some((one) => one[link] === SOME_POST) ? SOME_POST : bare(fact[link]);
      for (const [field, value] of Object.entries(got)) {
        // A post that others embed may be seen there later, with higher counts.
        const isLater = /likes|reposts/.test(field) && value > all[0][field] && isEmbedded(fact.key, post);
        if (!isLater && !all.some((one) => one[field] === value))
          differences.push({ name, field, value, wanted: all[0][field] });
      }
    }
    expect(differences.slice(0, 5)).toEqual([]);
  });

  it("x-archive's follows agree", async () => {
    const path = pathOf('x-archive/following.js');
    expect((await readPaths([path])).follows).toEqual(
      followedIn(path).map((id) => `x:archive-owner>x:${id}`),
    );
  });

  it('a repository holds what it was made with', async () => {
    const { records } = await recordsAt([pathOf('bluesky-car/repo.car')]);
    const own = records.filter(({ type, authorId }) => type === 'post' && authorId);
    const count = (type) => records.filter((record) => record.type === type).length;
    expect([own.filter(({ text }) => text).length, count('like'), count('follow')]).toEqual([7, 1, 3]);
    expect(own.filter(({ repostOf }) => repostOf)).toMatchObject([
      { via: expect.stringContaining('feed.repost') },
    ]);
    expect(own.every(({ id, authorId, createdAt }) => id.startsWith(`at://${authorId}/`) && createdAt)).toBe(
      true,
    );
  });

  it.each(Object.keys(READINGS).filter((file) => !MISREAD.test(file)))(
    '%s keeps what the release read',
    async (file) => {
      const release = await import(join(releaseFolder(), 'dist/sources/files/index.js'));
      const before = await mergedFacts(release.readFiles([pathOf(file)]));
      const now = await readPaths([pathOf(file)]);
      const posts = Object.values(now.post).flatMap((fact) =>
        [fact.key, ...(fact.formerKeys ?? [])].map((key) => [key, { ...fact, key }]),
      );
      const values = (facts, fields) =>
        Object.fromEntries(
          facts.map(([key, fact]) => [
            key,
            fields.map((field) =>
              field === 'hashtags' ? fact.hashtags.map(hashtagKey).sort() : fact[field],
            ),
          ]),
        );
      const fields = [
        'presence',
        'author',
        'timeMs',
        'text',
        'lang',
        'likes',
        'reposts',
        'hashtags',
        'urls',
        'mentions',
        ...LINKS,
      ];
      expect(
        values(
          posts.filter(([key]) => key in before.post),
          fields,
        ),
      ).toEqual(values(Object.entries(before.post), fields));
      expect(now.posts.length).toBe(before.posts.length);
      expect(Object.keys(now.user).sort()).toEqual(Object.keys(before.user).sort());
    },
    120_000,
  );
});

function isEmbedded(key, posts) {
  return Object.values(posts).some((other) => LINKS.some((link) => other[link] === key));
}
