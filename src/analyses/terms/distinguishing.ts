import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { type Filter, filterOf, visibleOriginals, visiblePosts } from '../filter.ts';
import { bestTerms, logLikelihoodRatio } from './best-terms.ts';
import { lexiconOf } from './lexicon.ts';
import { MIN_TERM_ACCOUNTS, type TermRow } from './schemas.ts';

export interface TermSettings {
  limit: number;
  /** Decides which originals count, inside and outside. */
  filter?: Filter;
  minAccounts?: number;
  /** Leaves out a word or hashtag by its name, and every phrase that holds such a word. */
  excludes?(name: string): boolean;
}

const backgroundOf = derivedWith(2, (corpus, filter: Filter) => {
  const originals = visibleOriginals(corpus, filter);
  return { total: originals.length, posts: lexiconOf(corpus).countPosts(originals) };
});

/** The terms that set the originals among `posts` apart from all others. No post may be listed twice. */
export function distinguishingTerms(corpus: Corpus, posts: Int32Array, settings: TermSettings): TermRow[] {
  const { limit, filter = {}, minAccounts = MIN_TERM_ACCOUNTS, excludes } = settings;
  const { author, repostOf } = corpus.posts;
  const lexicon = lexiconOf(corpus);
  const background = backgroundOf(corpus, filterOf(filter));
  const visible = visiblePosts(corpus, filter);
  const inside = posts
    .filter((post) => visible[post] && repostOf[post] < 0)
    .sort((a, b) => author[a] - author[b]);

  const [uses, accounts, lastAuthor] = [0, 1, 2].map(() => new Int32Array(background.posts.length));
  const candidates: number[] = [];
  for (const post of inside) {
    for (let place = lexicon.read(post) - 1; place >= 0; place--) {
      const term = lexicon.terms[place];
      uses[term]++;
      // Posts without an author come first, and match the initial 0.
      if (lastAuthor[term] !== author[post] + 1 && ++accounts[term] === minAccounts) candidates.push(term);
      lastAuthor[term] = author[post] + 1;
    }
  }

  const scores = new Map<number, number>();
  const outsideTotal = background.total - inside.length;
  for (const term of candidates) {
    const score = logLikelihoodRatio(
      uses[term],
      inside.length,
      background.posts[term] - uses[term],
      outsideTotal,
    );
    const isExcluded =
      excludes && [term, ...lexicon.wordsIn(term)].some((part) => excludes(lexicon.nameOf(part)));
    if (score > 0 && !isExcluded) scores.set(term, score);
  }
  return bestTerms(lexicon, scores, (term) => uses[term], limit).map((term) => ({
    term: lexicon.nameOf(term),
    kind: lexicon.kindOf(term),
    posts: uses[term],
    accounts: accounts[term],
    score: scores.get(term) as number,
  }));
}
