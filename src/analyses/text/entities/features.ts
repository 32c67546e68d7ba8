import { hash, join } from '../learning/features.ts';
import type { Token } from '../tokens.ts';

function shapeOf({ kind, text }: Token): string {
  if (kind !== 'word' && kind !== 'hashtag') return kind;
  return text
    .replace(/\p{Lu}+/gu, 'X')
    .replace(/\p{Ll}+/gu, 'x')
    .replace(/\d+/g, '0');
}

export function entityFeatures(tokens: Token[]): number[][] {
  const words = tokens.map((token) => hash(token.form));
  const shapes = tokens.map((token) => hash(shapeOf(token)));
  return tokens.map(({ form }, at) =>
    [
      words[at],
      words[at - 1],
      words[at + 1],
      shapes[at],
      shapes[at - 1],
      shapes[at + 1],
      hash(form.slice(-3)),
      hash(form.slice(0, 3)),
    ].map((value, slot) => join(slot, value ?? 0)),
  );
}
