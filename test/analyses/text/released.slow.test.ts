import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as current from '../../../src/analyses/text/index.ts';
import { scratchFolder } from '../../support/files.ts';
import { RELEASES, releaseFolder } from '../../support/release.ts';
import { spanishPairs } from './support.ts';

test.each(RELEASES)('the models of %s load, and answer as they did', async (commit) => {
  const released = await import(join(releaseFolder(commit), 'dist/index.js'));
  const shipped = (task) => join(releaseFolder(commit), `models/${task}-en.model`);
  const trained = join(scratchFolder(), 'es.model');
  released.saveStanceModel(released.trainStance(spanishPairs(60), { learner: 'mlp' }).model, trained);
  const answers = (text) => [
    spanishPairs(10, 2).map((pair) => text.classifyStance(text.loadStanceModel(trained), pair)),
    text.classifyStance(text.loadStanceModel(shipped('stance')), {
      parent: 'It is closed',
      reply: 'No, that is a lie',
    }),
    text.annotate('Ada Lovelace joins Microsoft, great news', 'en', {
      sentiment: text.loadSentimentModel(shipped('sentiment')),
      entities: text.loadEntityModel(shipped('entities')),
    }),
    text.trainStance(spanishPairs(60)).scores,
  ];
  expect(answers(current)).toEqual(answers(released));
});
