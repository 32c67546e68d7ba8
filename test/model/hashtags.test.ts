import { describe, expect, it } from 'vitest';
import { hashtagKey, hashtagSpelling } from '../../src/model/hashtags.ts';

describe('hashtags', () => {
  const keysOf = (...written) => written.map((tag) => hashtagKey(hashtagSpelling(tag)));

  it('are one in any case or width', () => {
    expect(keysOf('#Rain', 'RAIN', '＃ｒａｉｎ', '#rain!')).toEqual(Array(4).fill('rain'));
  });

  it('keep their accents, however these are encoded', () => {
    expect(keysOf('#Zähler', '#Zahler', '#Za\u0308hler')).toEqual(['zähler', 'zahler', 'zähler']);
  });

  it.each(['', '#', ' … ', 'a'.repeat(641)])('are not made of %j', (written) => {
    expect(hashtagSpelling(written)).toBeUndefined();
  });
});
