import { SwaygraphError } from '../../model/errors.ts';
import type { PostFact } from '../../model/facts.ts';
import { hashtagKey } from '../../model/hashtags.ts';
import { idOf } from '../../model/keys.ts';
import { matchesPost } from '../../model/query/match.ts';
import { type Query, termsOf } from '../../model/query/tree.ts';
import { toFacts } from '../../model/to-facts.ts';
import type { Found, Network } from '../../sources/collect/network.ts';
import { isPartial, type Shortfalls } from './shortfalls.ts';

/** Holds what a network found to the whole query. */
export class Matcher {
  private readonly query: Query;
  /** Posts name accounts by id, so the query's names are looked up first. */
  private readonly names = new Map<string, string[]>();

  constructor(query: Query) {
    this.query = query;
  }

  async lookUpNames(network: Network, shortfalls: Shortfalls): Promise<void> {
    for (const term of termsOf(this.query)) {
      if (term.kind !== 'mention' && term.kind !== 'from' && term.kind !== 'to') continue;
      try {
        const id = (await network.account(term.value)).id.toLowerCase();
        this.names.set(id, [...(this.names.get(id) ?? []), term.value]);
      } catch (error) {
        if (!isPartial(error)) throw error;
        shortfalls.fail(`the posts of ${term.value}`, error);
      }
    }
  }

  /** An entry that cannot be judged passes, to be counted as private or as skipped. */
  takes({ id, records, answered }: Found): boolean {
    try {
      const posts = toFacts(records).filter((fact) => fact.type === 'post');
      const post = posts.find(({ key }) => idOf(key) === id);
      const originals = posts.filter(({ key, formerKeys = [] }) =>
        [key, ...formerKeys].some((name) => name === post?.repostOf),
      );
      return !post || this.matches(post, originals.find(({ text }) => text) ?? originals[0], answered);
    } catch (error) {
      if (error instanceof SwaygraphError) return true;
      throw error;
    }
  }

  matches(post: PostFact, reposted: PostFact | undefined, answered: string | undefined): boolean {
    const namesOf = (id?: string) => (id ? [id, ...(this.names.get(id.toLowerCase()) ?? [])] : []);
    const original = reposted ?? post;
    return matchesPost(this.query, {
      text: original.text ?? post.text,
      hashtags: original.hashtags.map(hashtagKey),
      urls: original.urls,
      author: namesOf(post.author && idOf(post.author)),
      answered: namesOf(answered),
      mentioned: original.mentions.map(idOf).flatMap(namesOf),
      forum: original.forum,
      lang: original.lang ?? post.lang,
      isReply: original.replyTo !== undefined,
      isQuote: original.quoteOf !== undefined,
      isRepost: post.repostOf !== undefined,
    });
  }
}
