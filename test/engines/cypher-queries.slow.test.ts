import { expect, test } from 'vitest';
import { visiblePosts } from '../../src/analyses/filter.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { stringAt } from '../../src/corpus/strings.ts';
import { withParts } from '../../src/engines/cypher/parts.ts';
import { tokensOf } from '../../src/engines/cypher/query-tokens.ts';
import { parseQuery } from '../../src/model/query/parse.ts';
import { withOneParameter } from '../../src/store/statements.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { QUERIES, WORDY_RECORDS } from './arbitrary-queries.ts';

const neo4j = useNeo4j();

test('a query matches the same posts in Cypher as in the word index', async () => {
  await neo4j.write(WORDY_RECORDS);
  const corpus = corpusFromRecords(WORDY_RECORDS);
  const cypher = withParts('{{query-posts}}\nRETURN post.key AS key');
  let withMatches = 0;
  for (const match of QUERIES) {
    const expected = [...visiblePosts(corpus, { match })].flatMap((isMatch, post) =>
      isMatch && corpus.posts.repostOf[post] < 0 ? stringAt(corpus.posts.keys, post) : [],
    );
    const rows = await neo4j.store.query(...withOneParameter(cypher, { query: tokensOf(parseQuery(match)) }));
    expect.soft(rows.map(({ key }) => key).sort(), match).toEqual(expected);
    if (expected.length > 0) withMatches++;
  }
  expect(withMatches).toBeGreaterThan(0.7 * QUERIES.length);
});
