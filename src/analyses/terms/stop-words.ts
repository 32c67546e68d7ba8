// Which words of a post say nothing. Its language is the one stated, or else the one whose stop words it uses.
import { type Adjacency, EdgeList } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { WordIndex } from '../query/index-builder.ts';
import { WordReader } from '../query/word-codes.ts';
import { NOISE, stopLists } from './stop-lists.ts';

/** Numbers, lone letters, and the scraps of hiragana that end Japanese words. */
const NO_TERM = /^(?:\P{L}*|\P{sc=Han}|\p{sc=Hiragana}{2})$/u;
/** A stated language is often an app's setting, so another that leads by this many stop words counts too. */
const STATED_LEAD = 3.5;
/** With none stated, the corpus's usual language starts this far ahead. */
const USUAL_LEAD = 1.5;
const SAMPLED_POSTS = 2000;

/** Reads the words of one post after another, with -1 in place of each that is no term. */
export class ContentReader {
  private readonly reader: WordReader;
  private readonly corpus: Corpus;
  private readonly isTerm: Uint8Array;
  /** From a word to the lists that have it. */
  private readonly lists: Adjacency;
  /** For each language of the corpus, its list or -1. */
  private readonly listOf: number[];
  private readonly votes: Int32Array;
  private readonly leads: Float64Array;
  private usual = 0;

  constructor(corpus: Corpus, index: WordIndex) {
    this.corpus = corpus;
    this.reader = new WordReader(index);
    const stop = stopLists();
    const listsWith = new Map<string, number[]>();
    stop.forEach(([, words], list) => {
      for (const word of words) if (!listsWith.get(word)?.push(list)) listsWith.set(word, [list]);
    });
    const edges = new EdgeList();
    this.isTerm = new Uint8Array(index.sorted.length).map((_, word) => {
      const spelling = stringAt(index.words, word);
      for (const list of listsWith.get(spelling) ?? []) edges.add(word, list);
      return Number(!NO_TERM.test(spelling) && !NOISE.has(spelling));
    });
    this.lists = edges.toAdjacency(index.sorted.length);
    const names = stop.map(([language]) => language);
    this.listOf = corpus.languages.map((tag) => names.indexOf(tag.split(/[-_]/, 1)[0]));
    this.votes = new Int32Array(names.length);
    this.leads = new Float64Array(names.length);
    this.learnUsualLanguages(names.indexOf('en'));
  }

  get words(): Int32Array {
    return this.reader.words;
  }

  /** Gives how many of `words` are the post's. */
  read(post: number): number {
    const count = this.reader.read(post);
    const { words } = this.reader;
    const { offsets, targets } = this.lists;
    const stated = this.statedList(post);
    const used = this.likeliestList(count, stated);
    for (let at = 0; at < count; at++) {
      const word = words[at];
      if (!this.isTerm[word]) words[at] = -1;
      for (let edge = offsets[word]; edge < offsets[word + 1]; edge++) {
        if (targets[edge] === used || targets[edge] === stated) words[at] = -1;
      }
    }
    return count;
  }

  private statedList(post: number): number {
    const language = this.corpus.posts.lang[post];
    return language < 0 ? -1 : this.listOf[language];
  }

  private likeliestList(count: number, stated: number): number {
    const { votes, leads } = this;
    const { words } = this.reader;
    const { offsets, targets } = this.lists;
    let best = stated < 0 ? this.usual : stated;
    let most = stated < 0 ? leads[best] : STATED_LEAD;
    votes.fill(0);
    for (let at = 0; at < count; at++) {
      for (let edge = offsets[words[at]]; edge < offsets[words[at] + 1]; edge++) {
        const list = targets[edge];
        const score = ++votes[list] + (stated < 0 ? leads[list] : list === stated ? STATED_LEAD : 0);
        if (score > most) {
          best = list;
          most = score;
        }
      }
    }
    return best;
  }

  private learnUsualLanguages(english: number): void {
    const { count } = this.corpus.posts;
    const wins = new Float64Array(this.leads.length);
    // English settles ties, until the sample has shown what is usual here.
    this.usual = english;
    this.leads[english] = 0.5;
    for (let post = 0; post < count; post += Math.ceil(count / SAMPLED_POSTS)) {
      const words = this.reader.read(post);
      if (words > 0) wins[this.likeliestList(words, this.statedList(post))]++;
    }
    const most = Math.max(...wins);
    if (most === 0) return;
    this.usual = wins.indexOf(most);
    this.leads.set(wins.map((won) => (USUAL_LEAD * won) / most));
  }
}
