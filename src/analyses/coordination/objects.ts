// What two posts can have in common. Objects are numbered: posts first, then URLs, then texts.
import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { Interner } from '../../corpus/interner.ts';
import { stringAt } from '../../corpus/strings.ts';
import { extractHashtags } from '../../model/extract.ts';
import { typedHashtag } from '../../model/hashtags.ts';
import { wordsOf } from '../../model/query/words.ts';
import { describePost } from '../rows.ts';
import type { JointAction, ToolkitRule } from './schemas.ts';

const MIN_WORDS = 4;
const MIN_HASHTAGS = 3;
const HASHTAG = /[#＃][\p{L}\p{M}\p{N}_]+/gu;

export class Objects {
  private readonly corpus: Corpus;
  private readonly firstUrl: number;
  private readonly firstText: number;
  /** Each begins with a letter for its kind. */
  private readonly texts = new Interner();

  constructor(corpus: Corpus) {
    this.corpus = corpus;
    this.firstUrl = corpus.posts.count;
    this.firstText = this.firstUrl + corpus.urls.count;
  }

  get count(): number {
    return this.firstText + this.texts.count;
  }

  /** The post that it reposts; else its links, its words and its run of hashtags. */
  of(post: number): number[] {
    const { repostOf, texts, hashtags } = this.corpus.posts;
    if (repostOf[post] >= 0) return [repostOf[post]];
    const objects = this.linksOf(post);
    const text = stringAt(texts, post);
    const words = wordsOf(text.replace(HASHTAG, ''));
    if (words.length >= MIN_WORDS) objects.push(this.numberOf(`t${words.join(' ')}`));
    if (degreeOf(hashtags, post) >= MIN_HASHTAGS)
      objects.push(this.numberOf(`h#${this.hashtagsInOrder(post, text).join(' #')}`));
    return objects;
  }

  /** The keys of coordination-network-toolkit. */
  ofKind(post: number, kind: ToolkitRule['kind']): number[] {
    const { repostOf, replyTo, texts } = this.corpus.posts;
    if (repostOf[post] >= 0) return kind === 'repost' ? [repostOf[post]] : [];
    if (kind === 'link') return this.linksOf(post);
    if (kind === 'reply' && replyTo[post] >= 0) return [replyTo[post]];
    const text = kind === 'text' ? stringAt(texts, post) : '';
    if (text === '') return [];
    return [this.numberOf(`t${text.toLowerCase().replace(/@\S*/g, '').replace(/\s+/g, ' ').trim()}`)];
  }

  /** `post` is one that acted on the object. */
  kindOf(object: number, post: number): JointAction['kind'] {
    if (object < this.firstUrl) return this.corpus.posts.repostOf[post] >= 0 ? 'repost' : 'reply';
    if (object < this.firstText) return 'link';
    return this.texts.at(object - this.firstText).startsWith('t') ? 'text' : 'hashtags';
  }

  describe(object: number): Pick<JointAction, 'shared' | 'original'> {
    if (object >= this.firstText) return { shared: this.texts.at(object - this.firstText).slice(1) };
    if (object >= this.firstUrl) return { shared: stringAt(this.corpus.urls.keys, object - this.firstUrl) };
    const original = describePost(this.corpus, object);
    return { shared: original.id, original };
  }

  private linksOf(post: number): number[] {
    const { offsets, targets } = this.corpus.posts.urls;
    const links: number[] = [];
    for (let edge = offsets[post]; edge < offsets[post + 1]; edge++)
      links.push(this.firstUrl + targets[edge]);
    return links;
  }

  private numberOf(text: string): number {
    return this.firstText + this.texts.intern(text);
  }

  /** A hashtag that the source lists but the text lacks comes last. */
  private hashtagsInOrder(post: number, text: string): string[] {
    const { posts, hashtags } = this.corpus;
    const listed = Array.from(rowOf(posts.hashtags, post), (tag) => stringAt(hashtags.keys, tag));
    return [...new Set([...extractHashtags(text).map(typedHashtag), ...listed])];
  }
}
