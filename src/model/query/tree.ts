/** A parsed query. Every string in it is in normal form: lower case, and without `#`, `@` or `r/`. */
export type Query = { kind: 'and' | 'or'; parts: Query[] } | { kind: 'not'; part: Query } | Term;

export type Term =
  /** These of `wordsOf(text)` in a row. With `prefix`, the last need only start a word. */
  | { kind: 'words'; words: string[]; prefix: boolean }
  /** Anywhere in `searchableText(text)`: a term in a script that is written without spaces. */
  | { kind: 'text'; value: string }
  /** `mention`, `from` and `to` name a user by handle or id. `domain` also takes the hosts below it. */
  | { kind: 'hashtag' | 'mention' | 'from' | 'to' | 'domain' | 'forum' | 'lang'; value: string }
  | { kind: 'is'; value: 'reply' | 'quote' | 'repost' }
  | { kind: 'has'; value: 'link' };

/** Every term of the query, negated or not. */
export function termsOf(query: Query): Term[] {
  if ('parts' in query) return query.parts.flatMap(termsOf);
  return query.kind === 'not' ? termsOf(query.part) : [query];
}
