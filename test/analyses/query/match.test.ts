import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate } from '../../../seed/generate.ts';
import { posts } from '../../../src/analyses/query/index.ts';
import { readyWordIndex } from '../../../src/analyses/query/word-index.ts';
import { forTerminal } from '../../../src/catalogue/command-line.ts';
import { catalogue } from '../../../src/catalogue/index.ts';
import { corpusFromFacts } from '../../../src/corpus/builder.ts';
import { writeSnapshot } from '../../../src/corpus/snapshot.ts';
import { analysisHint, optionHint } from '../../../src/model/wording.ts';
import { narrowedFacts } from '../../../src/output/export/narrowed.ts';
import { render } from '../../../src/service/render.ts';
import { scratchFolder } from '../../support/files.ts';
import { corpusOf, post } from './support.ts';

describe('match', () => {
  const corpus = corpusOf([...generate({ posts: 500 })]);
  const [busiest] = posts(corpus, { match: '-is:reply' }).results;
  const subjects = { tag: 'heatpumps', user: '1', post: busiest.id };
  const routed = catalogue.filter(({ routes }) => routes.length > 0);

  it.each(routed)(
    'narrows $name, which then says why it is empty',
    async ({ name, subject, options, load }) => {
      const analyse = await load();
      const isRequired = subject && !options.shape[subject].safeParse(undefined).success;
      const given = {
        ...(isRequired && { [subject]: subjects[subject] }),
        ...('threads' in options.shape && { threads: 1 }),
      };
      const { results, warnings } = await (async () =>
        analyse(corpus, options.parse({ ...given, match: 'zzzz' }), {}))().catch((error) => {
        expect(error.kind, error.stack).toBe('not-found');
        return { results: [], warnings: [error.message] };
      });
      // These describe the post that was named, whose spread is then nothing.
      if (name === 'impact') return expect(results[0].spreaders).toBe(1);
      if (name === 'cascade') return expect(results.length).toBeLessThan(2);
      expect(results).toHaveLength(name === 'topic-network' ? 1 : 0);
      expect(warnings).not.toEqual([]);
    },
  );

  it('narrows exported facts, keeping the original of a repost as context', async () => {
    const rain = post('rain', { authorId: 'ada' });
    const users = ['ada', 'bo', 'cy'].map((id) => ({ type: 'user', id, handle: id }));
    const data = corpusOf(
      users,
      rain,
      post('', { authorId: 'bo', repostOf: rain.id }),
      post('wind', { authorId: 'cy' }),
    );
    const narrowed = await corpusFromFacts(narrowedFacts(data, { match: 'from:bo' }));
    expect([[...narrowed.posts.presence], narrowed.users.count]).toEqual([[1, 2], 2]);
    expect(() => narrowedFacts(data, { match: 'rein' })).toThrow(/Did you mean rain/);
  });
});

it('keeps the word index beside the snapshot, and only while that is there', () => {
  const path = join(scratchFolder(), 'graph.corpus');
  const corpus = corpusOf(post('heat pump'));
  const loaded = (stamp) => ({ ...corpus, snapshot: { path, stamp } });
  writeSnapshot(path, 'first', corpus);
  expect(readyWordIndex(loaded('first'))).toBeUndefined();
  posts(loaded('first'), { match: 'heat' });
  expect(readyWordIndex(loaded('first')).sorted).toHaveLength(2);
  expect(posts(loaded('first'), { match: '"heat pump"' }).total).toBe(1);
  expect(readyWordIndex(loaded('second'))).toBeUndefined();

  rmSync(`${path}.words`);
  writeSnapshot(path, 'second', corpus);
  posts(loaded('first'), { match: 'heat' });
  expect(existsSync(`${path}.words`)).toBe(false);
});

it('words a hint for its reader', () => {
  const hints = [
    optionHint('minPosts', 2),
    optionHint('since'),
    analysisHint('terms', { tag: `"it's" $&`, limit: 3 }),
    '`text`',
  ];
  expect(hints.map((hint) => forTerminal(hint, ['since'], ['my data']))).toEqual([
    '`--min-posts 2`',
    '`--since`',
    `\`swaygraph terms '"it'\\''s" $&' --limit 3 --from 'my data'\``,
    '`text`',
  ]);
  const report = {
    results: [],
    options: {},
    warnings: [...hints, analysisHint('reach', { over: 'interactions' })],
  };
  expect(JSON.parse(render(report, { format: 'json', warnings: [] })).warnings).toEqual([
    '`minPosts=2`',
    '`since`',
    "`GET /v1/topics/%22it's%22%20%24%26/terms?limit=3`",
    '`text`',
    '`GET /v1/reach?over=interactions`',
  ]);
});
