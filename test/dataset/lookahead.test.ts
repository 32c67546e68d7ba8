import { expect, test } from 'vitest';
import { Gate } from '../../src/dataset/gate.ts';
import { Lookahead } from '../../src/dataset/lookahead.ts';
import { writeInMemory } from '../../src/dataset/memory-writer.ts';
import { textBytesOf } from '../../src/model/packed-facts.ts';
import { readFiles } from '../../src/sources/files/index.ts';
import { jsonLines, scratchFile } from '../support/files.ts';

test('the texts of packed posts are measured before the builder uses them up', async () => {
  const posts = Array.from({ length: 3000 }, (_, id) => ({
    type: 'post',
    id: String(id),
    text: 'é'.repeat(100),
  }));
  const facts = new Lookahead(readFiles([scratchFile('posts', jsonLines(posts))]).mixed);
  let bytes = 0;
  const measured = facts.until((batch) => {
    bytes += textBytesOf(batch);
    return false;
  });
  const { history } = await writeInMemory(new Gate(), measured);
  expect([bytes, history.corpus.posts.texts.bytes.length]).toEqual([600_000, 600_000]);
});
