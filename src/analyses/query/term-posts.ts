// The posts that match one term of a query.
import { type Adjacency, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { postsByHashtag, repostsOf } from '../../corpus/indexes.ts';
import { findString, stringAt } from '../../corpus/strings.ts';
import { idOf } from '../../model/keys.ts';
import { isWithinDomain, matchesLanguage } from '../../model/query/match.ts';
import type { Term } from '../../model/query/tree.ts';
import { searchableText, unspacedRun } from '../../model/query/words.ts';
import { handleNames } from '../lookup.ts';
import { hostsOf } from './hosts.ts';
import { wordIndexOf } from './word-index.ts';
import { searchWords } from './word-search.ts';

type Test = (post: number) => unknown;

/** 1 for each post that matches. The array is the caller's to change. */
export function postsWithTerm(corpus: Corpus, term: Term): Uint8Array {
  const { posts } = corpus;
  const { author, repostOf, replyTo, quoteOf, lang, urls } = posts;
  const original = (post: number) => (repostOf[post] < 0 ? post : repostOf[post]);
  const where = (passes: Test) => {
    const mask = new Uint8Array(posts.count);
    for (let post = 0; post < mask.length; post++) if (passes(post)) mask[post] = 1;
    return mask;
  };
  const whereOriginal = (passes: Test) => where((post) => passes(original(post)));

  switch (term.kind) {
    case 'words':
      return withWords(corpus, term.words, term.prefix);
    case 'text':
      return withWords(corpus, [...(unspacedRun(term.value) as string)], false, (post) =>
        searchableText(stringAt(posts.texts, post)).includes(term.value),
      );
    case 'hashtag': {
      const tag = findString(corpus.hashtags.keys, term.value);
      const tagged = new Uint8Array(posts.count);
      if (tag >= 0) for (const post of rowOf(postsByHashtag(corpus), tag)) tagged[post] = 1;
      return whereOriginal((post) => tagged[post]);
    }
    case 'mention':
      return whereOriginal(leadsTo(posts.mentions, usersNamed(corpus, term.value)));
    case 'from': {
      const named = usersNamed(corpus, term.value);
      return where((post) => author[post] >= 0 && named[author[post]]);
    }
    case 'to': {
      const named = usersNamed(corpus, term.value);
      return whereOriginal((post) => replyTo[post] >= 0 && named[author[replyTo[post]]]);
    }
    case 'domain': {
      const { names, ofUrl } = hostsOf(corpus);
      const isWithin = names.map((host) => Number(isWithinDomain(host, term.value)));
      return whereOriginal(
        leadsTo(
          urls,
          ofUrl.map((host) => isWithin[host]),
        ),
      );
    }
    case 'forum': {
      const wanted = corpus.forums.map((forum) => forum.toLowerCase() === term.value);
      return whereOriginal((post) => wanted[posts.forum[post]]);
    }
    case 'lang': {
      const wanted = corpus.languages.map((language) => matchesLanguage(language, term.value));
      return where((post) => wanted[lang[original(post)] < 0 ? lang[post] : lang[original(post)]]);
    }
    case 'is': {
      if (term.value === 'repost') return where((post) => repostOf[post] >= 0);
      const target = term.value === 'reply' ? replyTo : quoteOf;
      return whereOriginal((post) => target[post] >= 0);
    }
    case 'has':
      return whereOriginal((post) => urls.offsets[post + 1] > urls.offsets[post]);
  }
}

function withWords(corpus: Corpus, words: string[], prefix: boolean, passes?: Test): Uint8Array {
  const { count, repostOf } = corpus.posts;
  const { offsets, targets: reposts } = repostsOf(corpus);
  const mask = new Uint8Array(count);
  searchWords(wordIndexOf(corpus), words, prefix, (post) => {
    if (passes && !passes(post)) return;
    mask[post] = 1;
    if (repostOf[post] < 0)
      for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) mask[reposts[edge]] = 1;
  });
  return mask;
}

function leadsTo({ offsets, targets }: Adjacency, wanted: ArrayLike<number>): Test {
  return (post) => {
    for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) if (wanted[targets[edge]]) return true;
    return false;
  };
}

const idNames = derived(({ users }) =>
  Array.from({ length: users.count }, (_, user) =>
    idOf(stringAt(users.keys, user)).toLowerCase().replace(/^@/, ''),
  ),
);

/** A handle that nobody has now means those who once had it. */
function usersNamed(corpus: Corpus, name: string): Uint8Array {
  const [handles, ids] = [handleNames(corpus), idNames(corpus)];
  const named = new Uint8Array(ids.length).map((_, user) =>
    Number(handles[user] === name || ids[user] === name),
  );
  if (named.includes(1)) return named;
  const formerOf = (user: number) => stringAt(corpus.users.formerHandles, user).toLowerCase().split('\n');
  return named.map((_, user) => Number(formerOf(user).includes(name)));
}
