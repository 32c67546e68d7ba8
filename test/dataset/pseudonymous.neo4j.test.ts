import { expect, onTestFinished, test, vi } from 'vitest';
import { markDigest } from '../../src/model/marks.ts';
import { Pseudonyms } from '../../src/sources/pseudonymize.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { post, user } from './contract/support.ts';

const neo4j = useNeo4j();

test('whoever version 0.1 forgot under a pseudonym stays out under their real name', async () => {
  const key = 'a key of a fair length';
  vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', key);
  onTestFinished(() => void vi.unstubAllEnvs());
  await neo4j.write([{ type: 'mark', digest: markDigest('user', new Pseudonyms(key).key('x:@ada')) }]);
  await neo4j.write([user(1, 'Ada'), post(10, '1'), post(11, '@ada'), post(12, '2')]);
  const held = await neo4j.cypher('MATCH (node:User|Tweet) RETURN node.key AS key ORDER BY key');
  expect(held).toEqual([{ key: 'x:12' }, { key: 'x:2' }]);
});
