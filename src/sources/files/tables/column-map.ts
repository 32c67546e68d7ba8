import { quote, SwaygraphError } from '../../../model/errors.ts';

const MAPPABLE =
  `id text createdAt authorId handle name lang likes reposts hashtags urls mentions replyTo repostOf
  quoteOf stance permalink followers following posts follower followee`.split(/\s+/);
const MAP_ALIASES: Record<string, string> = {
  author: 'handle',
  user: 'handle',
  time: 'createdAt',
  date: 'createdAt',
};

export function plainName(column: string): string {
  return column.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** From field to column, for the pairs of `--map`. */
export function parseMap(pairs: string[] = []): Map<string, string> {
  return new Map(
    pairs.map((pair) => {
      const [written, column] = pair.split(/=(.*)/s);
      const name = plainName(written);
      const field = MAPPABLE.find((known) => plainName(known) === name || known === MAP_ALIASES[name]);
      if (field) return [field, column];
      throw new SwaygraphError('usage', `--map: ${quote(written)} is no field; use ${MAPPABLE.join(', ')}`);
    }),
  );
}
