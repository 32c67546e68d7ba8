import { int32Column } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { unspacedRun } from '../../model/query/words.ts';
import { textSourceOf, type WordIndex } from '../query/index-builder.ts';
import { findWord } from '../query/word-search.ts';
import { PairNumbers } from './pair-numbers.ts';
import type { TermRow } from './schemas.ts';
import { segmentedIndexOf } from './segmented.ts';
import { ContentReader } from './stop-words.ts';

const UNKNOWN = -2;

export const lexiconOf = derived((corpus) => new Lexicon(corpus));

/** Numbers a corpus's terms: its words, then its hashtags, then two-word phrases as they are met. */
export class Lexicon {
  readonly index: WordIndex;
  readonly content: ContentReader;
  /** Filled by `read`. */
  terms = new Int32Array(256);
  private readonly corpus: Corpus;
  private readonly firstHashtag: number;
  private readonly firstPhrase: number;
  private readonly pairs = new PairNumbers();
  private readonly hashtagWords: Int32Array;
  /** For each term, the last reading that had it; for each word, the last that had it as a hashtag. */
  private readonly seenIn = int32Column();
  private readonly taggedIn: Int32Array;
  private reading = 0;

  constructor(corpus: Corpus) {
    this.corpus = corpus;
    this.index = segmentedIndexOf(corpus);
    this.content = new ContentReader(corpus, this.index);
    this.firstHashtag = this.index.sorted.length;
    this.firstPhrase = this.firstHashtag + corpus.hashtags.count;
    this.hashtagWords = new Int32Array(corpus.hashtags.count).fill(UNKNOWN);
    this.taggedIn = new Int32Array(this.firstHashtag);
  }

  /** Puts each of the post's terms in `terms` once, and gives how many. A repost has its original's. */
  read(post: number): number {
    const source = textSourceOf(this.corpus.posts, post);
    const { offsets, targets } = this.corpus.posts.hashtags;
    const length = this.content.read(source);
    const most = 2 * length + offsets[source + 1] - offsets[source];
    if (most > this.terms.length) this.terms = new Int32Array(2 * most);
    const { words } = this.content;
    const reading = ++this.reading;
    let count = 0;
    for (let edge = offsets[source]; edge < offsets[source + 1]; edge++) {
      this.terms[count++] = this.firstHashtag + targets[edge];
      const word = this.wordOfHashtag(targets[edge]);
      if (word >= 0) this.taggedIn[word] = reading;
    }
    // A hashtag is a label on the post, and forms no phrase with what stands beside it.
    for (let at = 0, before = -1; at < length; at++) {
      const word = words[at];
      if (word >= 0) count = this.add(word, count);
      const plain = word >= 0 && this.taggedIn[word] !== reading ? word : -1;
      if (before >= 0 && plain >= 0 && before !== plain) {
        count = this.add(this.firstPhrase + this.pairs.numberOf(before, plain), count);
      }
      before = plain;
    }
    return count;
  }

  /** For each term, how many of the posts have it. */
  countPosts(posts: Int32Array): Int32Array {
    const counts = int32Column();
    for (let at = 0; at < posts.length; at++) {
      for (let place = this.read(posts[at]) - 1; place >= 0; place--) {
        counts.set(this.terms[place], counts.get(this.terms[place]) + 1);
      }
    }
    return counts.view();
  }

  kindOf(term: number): TermRow['kind'] {
    return term < this.firstHashtag ? 'word' : term < this.firstPhrase ? 'hashtag' : 'phrase';
  }

  /** The words that a phrase or a hashtag holds. */
  wordsIn(term: number): number[] {
    if (term < this.firstHashtag) return [];
    if (term < this.firstPhrase)
      return [this.wordOfHashtag(term - this.firstHashtag)].filter((word) => word >= 0);
    return [this.pairs.firsts, this.pairs.seconds].map((words) => words.get(term - this.firstPhrase));
  }

  nameOf(term: number): string {
    if (term < this.firstHashtag) return stringAt(this.index.words, term);
    if (term < this.firstPhrase) return `#${stringAt(this.corpus.hashtags.keys, term - this.firstHashtag)}`;
    const names = this.wordsIn(term).map((word) => this.nameOf(word));
    return names.join(names.every(unspacedRun) ? '' : ' ');
  }

  private add(term: number, count: number): number {
    if (this.seenIn.get(term) === this.reading) return count;
    this.seenIn.set(term, this.reading);
    this.terms[count] = term;
    return count + 1;
  }

  private wordOfHashtag(tag: number): number {
    if (this.hashtagWords[tag] === UNKNOWN) {
      this.hashtagWords[tag] = findWord(this.index, stringAt(this.corpus.hashtags.keys, tag));
    }
    return this.hashtagWords[tag];
  }
}
