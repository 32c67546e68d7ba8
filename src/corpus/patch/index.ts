// The next corpus from the last one and what changed. It costs a copy of the columns, and no sorting or parsing.
import type { Adjacency } from '../adjacency.ts';
import type { Corpus, Posts } from '../corpus.ts';
import { mostUsedSpellings } from '../hashtag-table.ts';
import { type Strings, stringAt } from '../strings.ts';
import {
  pickStrings,
  planNames,
  spliceEdges,
  spliceReferences,
  spliceStrings,
  spliceValues,
} from './columns.ts';
import { maskOf, planSplice, type Sides, type Splice, sortedStrings } from './splice.ts';

export interface Patch {
  /** The keys whose rows are replaced. A user's stands for their follows too, and a post's for its likes and answers. */
  users: string[];
  posts: string[];
  /** Those of them that still exist, as they are now, and whatever they refer to. */
  corpus: Corpus;
}

type Both = <T>(column: (corpus: Corpus) => T) => Sides<T>;

/** The earlier corpus stays as it is. A reference to a key that is gone is left out. */
export function patchCorpus(earlier: Corpus, patch: Patch): Corpus {
  const both: Both = (column) => [column(earlier), column(patch.corpus)];
  const isReplaced = maskOf(earlier.posts.keys, patch.posts);
  const users = planSplice(
    [earlier.users.keys, patch.corpus.users.keys],
    maskOf(earlier.users.keys, patch.users),
  );
  const posts = planSplice([earlier.posts.keys, patch.corpus.posts.keys], isReplaced);
  const ofPosts = <Name extends keyof Posts>(name: Name) => both((corpus) => corpus.posts[name]);
  const urlKeys = both((corpus) => corpus.urls.keys);
  const urls = planNames(posts, urlKeys, earlier.posts.urls);
  const [lang, languages] = patchNames(posts, [earlier.languages, patch.corpus.languages], ofPosts('lang'));
  const [forum, forums] = patchNames(posts, [earlier.forums, patch.corpus.forums], ofPosts('forum'));
  const { hashtags, byPost, spellings } = patchHashtags(both, posts);
  return {
    users: patchUsers(both, users),
    posts: {
      count: posts.count,
      keys: spliceStrings(posts, ofPosts('keys')),
      presence: spliceValues(posts, ofPosts('presence')),
      author: spliceReferences(posts, ofPosts('author'), users),
      timeMs: spliceValues(posts, ofPosts('timeMs')),
      texts: spliceStrings(posts, ofPosts('texts')),
      lang,
      forum,
      likes: spliceValues(posts, ofPosts('likes')),
      reposts: spliceValues(posts, ofPosts('reposts')),
      hashtags: byPost,
      spellings,
      urls: spliceEdges(posts, ofPosts('urls'), urls),
      mentions: spliceEdges(posts, ofPosts('mentions'), users),
      replyTo: spliceReferences(posts, ofPosts('replyTo'), posts),
      repostOf: spliceReferences(posts, ofPosts('repostOf'), posts),
      quoteOf: spliceReferences(posts, ofPosts('quoteOf'), posts),
      thread: spliceReferences(posts, ofPosts('thread'), posts),
      via: spliceReferences(posts, ofPosts('via'), posts),
      stance: spliceValues(posts, ofPosts('stance')),
      weight: spliceValues(posts, ofPosts('weight')),
      properties: spliceStrings(posts, ofPosts('properties')),
      labels: spliceStrings(posts, ofPosts('labels')),
    },
    hashtags,
    urls: { count: urls.count, keys: spliceStrings(urls, urlKeys) },
    languages,
    forums,
    formerKeys: patchFormerKeys([earlier.formerKeys, patch.corpus.formerKeys], posts, isReplaced),
    follows: spliceEdges(users, [earlier.follows, patch.corpus.follows], users),
    likedBy: spliceEdges(posts, [earlier.likedBy, patch.corpus.likedBy], users),
    answers: patchAnswers([earlier.answers, patch.corpus.answers], posts, isReplaced),
  };
}

function patchUsers(both: Both, rows: Splice): Corpus['users'] {
  const sides = both((corpus) => corpus.users);
  const strings = (name: 'keys' | 'handles' | 'formerHandles' | 'names') =>
    spliceStrings(rows, [sides[0][name], sides[1][name]]);
  const counts = (name: 'followers' | 'following' | 'posts') =>
    spliceValues(rows, [sides[0][name], sides[1][name]]);
  return {
    count: rows.count,
    keys: strings('keys'),
    handles: strings('handles'),
    formerHandles: strings('formerHandles'),
    names: strings('names'),
    followers: counts('followers'),
    following: counts('following'),
    posts: counts('posts'),
  };
}

function patchHashtags(both: Both, posts: Splice) {
  const spell = (names: Sides<Strings>, uses: Sides<Adjacency>) => {
    const plan = planNames(posts, names, uses[0]);
    return { count: plan.count, names: spliceStrings(plan, names), uses: spliceEdges(posts, uses, plan) };
  };
  const tags = spell(
    both((corpus) => corpus.hashtags.keys),
    both((corpus) => corpus.posts.hashtags),
  );
  const spellings = spell(
    both((corpus) => corpus.hashtags.spellings),
    both((corpus) => ({ offsets: corpus.posts.hashtags.offsets, targets: corpus.posts.spellings })),
  );
  const best = mostUsedSpellings(tags.uses.targets, spellings.uses.targets, tags.count, spellings.count);
  const labels = pickStrings(spellings.names, best);
  return {
    hashtags: { count: tags.count, keys: tags.names, labels, spellings: spellings.names },
    byPost: tags.uses,
    spellings: spellings.uses.targets,
  };
}

function patchNames(posts: Splice, given: Sides<string[]>, uses: Sides<Int32Array>): [Int32Array, string[]] {
  const sides = given.map(sortedStrings) as Sides<Strings>;
  const plan = planNames(posts, sides, uses[0]);
  const names = spliceStrings(plan, sides);
  return [
    spliceReferences(posts, uses, plan),
    Array.from({ length: plan.count }, (_, name) => stringAt(names, name)),
  ];
}

function patchFormerKeys(
  [earlier, patch]: Sides<Corpus['formerKeys']>,
  posts: Splice,
  isReplaced: Uint8Array,
) {
  const keys: Sides<Strings> = [earlier.keys, patch.keys];
  const plan = planSplice(
    keys,
    Uint8Array.from(earlier.post, (post) => isReplaced[post]),
  );
  return { keys: spliceStrings(plan, keys), post: spliceReferences(plan, [earlier.post, patch.post], posts) };
}

function patchAnswers(sides: Sides<Corpus['answers']>, { indexOf }: Splice, isReplaced: Uint8Array) {
  const answers: number[][] = [];
  for (const [side, { from, to, stance }] of sides.entries()) {
    for (let answer = 0; answer < from.length; answer++) {
      const ends = [indexOf[side][from[answer]], indexOf[side][to[answer]]];
      if (ends[1] >= 0 && (side === 1 || !isReplaced[from[answer]])) answers.push([...ends, stance[answer]]);
    }
  }
  answers.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const [from, to, stance] = [0, 1, 2].map((field) => Int32Array.from(answers, (answer) => answer[field]));
  return { from, to, stance };
}
