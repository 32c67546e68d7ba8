import { expect, test } from 'vitest';
import { annotate } from '../../../src/analyses/text/index.ts';

test('a language that the models do not know is marked', () => {
  expect(annotate('Esto es una vergüenza para Madrid')).toMatchObject({
    lang: 'es',
    sentiment: null,
    entities: [],
  });
});
