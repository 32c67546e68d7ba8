import { type PostFact, Presence } from '../model/facts.ts';
import { betterKey, betterText } from '../model/merge.ts';
import { STANCES } from '../model/records.ts';
import { EdgeList } from './adjacency.ts';
import { Column, indexesWhere, int32Column, MaxColumn } from './arrays.ts';
import type { Corpus } from './corpus.ts';
import { HashtagTable } from './hashtag-table.ts';
import { Interner } from './interner.ts';
import { renumber, renumberEdges, renumbering } from './renumber.ts';
import { TextColumn } from './text-column.ts';

type Built = Pick<Corpus, 'posts' | 'hashtags' | 'urls' | 'languages' | 'forums' | 'formerKeys'>;

/** The posts of a corpus while it is being built. Sightings combine as in `mergePosts`. */
export class PostTable {
  readonly keys = new Interner();
  private readonly userKeys: Interner;
  private readonly presence = new Column<Uint8Array>(Uint8Array);
  private readonly author = int32Column(-1);
  private readonly timeMs = new Column<Float64Array>(Float64Array, Number.NaN);
  private readonly texts = new TextColumn();
  private readonly languages = new Interner();
  private readonly lang = int32Column(-1);
  private readonly likes = new MaxColumn();
  private readonly reposts = new MaxColumn();
  private readonly hashtags = new HashtagTable();
  private readonly urlKeys = new Interner();
  private readonly urls = new EdgeList();
  private readonly mentions = new EdgeList();
  private readonly replyTo = int32Column(-1);
  private readonly repostOf = int32Column(-1);
  private readonly quoteOf = int32Column(-1);
  private readonly thread = int32Column(-1);
  private readonly via = int32Column(-1);
  private readonly forums = new Interner();
  private readonly forum = int32Column(-1);
  readonly labels = new TextColumn();
  private readonly stance = int32Column(-1);
  private readonly weight = new MaxColumn();
  private readonly properties = new TextColumn();
  private readonly deletes: number[] = [];

  constructor(userKeys: Interner) {
    this.userKeys = userKeys;
  }

  add(fact: PostFact): void {
    const post = this.keys.intern(fact.key);
    this.presence.set(post, Math.max(this.presence.get(post), fact.presence));
    if (fact.timeMs !== undefined && !(this.timeMs.get(post) <= fact.timeMs))
      this.timeMs.set(post, fact.timeMs);
    if (fact.stance && this.stance.get(post) < 0) this.stance.set(post, STANCES.indexOf(fact.stance));
    this.texts.offer(post, fact.text);
    this.properties.offer(post, fact.properties);
    this.likes.offer(post, fact.likes);
    this.reposts.offer(post, fact.reposts);
    this.weight.offer(post, fact.weight);
    refer(this.lang, post, this.languages, fact.lang, betterText);
    refer(this.author, post, this.userKeys, fact.author, betterKey);
    refer(this.replyTo, post, this.keys, fact.replyTo, betterKey);
    refer(this.repostOf, post, this.keys, fact.repostOf, betterKey);
    refer(this.quoteOf, post, this.keys, fact.quoteOf, betterKey);
    refer(this.thread, post, this.keys, fact.thread, betterKey);
    refer(this.via, post, this.keys, fact.via, betterKey);
    refer(this.forum, post, this.forums, fact.forum, betterText);
    this.labels.offer(post, fact.labels);
    for (const spelling of fact.hashtags) this.hashtags.add(post, spelling);
    for (const url of fact.urls) this.urls.add(post, this.urlKeys.intern(url));
    for (const user of fact.mentions) this.mentions.add(post, this.userKeys.intern(user));
  }

  delete(key: string): void {
    this.deletes.push(this.keys.intern(key));
  }

  /**
   * `liveIndexOf` maps the numbers of `keys` to final ones, and a deleted post to -1. `referred` are posts
   * that something outside this table points at.
   */
  build(userIndexOf: Int32Array, referred: Iterable<number>[]): Built & { liveIndexOf: Int32Array } {
    const deleted = this.findDeleted(userIndexOf);
    const order = this.keys.sort(this.findKept(deleted, referred));
    const indexOf = renumbering(order, deleted.length);
    const liveIndexOf = indexOf.map((index, post) => (deleted[post] ? -1 : index));
    // A deleted post that others still answer stays as a placeholder: it reads from a row that holds nothing.
    const rows = order.map((post) => (deleted[post] ? deleted.length : post));
    const count = order.length;

    const { hashtags, byPost } = this.hashtags.build(count, liveIndexOf);
    const urlOrder = this.urlKeys.sort(this.findUsedUrls(deleted));
    const languageOrder = this.languages.sort(indexesWhere(this.languages.count, () => true));
    const forumOrder = this.forums.sort(indexesWhere(this.forums.count, () => true));
    const posts = {
      count,
      keys: this.keys.take(order),
      presence: this.presence.take(rows),
      author: renumber(this.author.take(rows), userIndexOf),
      timeMs: this.timeMs.take(rows),
      texts: this.texts.take(rows),
      lang: renumber(this.lang.take(rows), renumbering(languageOrder, languageOrder.length)),
      likes: this.likes.take(rows),
      reposts: this.reposts.take(rows),
      hashtags: byPost,
      urls: renumberEdges(this.urls, count, liveIndexOf, renumbering(urlOrder, this.urlKeys.count)),
      mentions: renumberEdges(this.mentions, count, liveIndexOf, userIndexOf),
      replyTo: renumber(this.replyTo.take(rows), indexOf),
      repostOf: renumber(this.repostOf.take(rows), indexOf),
      quoteOf: renumber(this.quoteOf.take(rows), indexOf),
      thread: renumber(this.thread.take(rows), indexOf),
      via: renumber(this.via.take(rows), indexOf),
      forum: renumber(this.forum.take(rows), renumbering(forumOrder, forumOrder.length)),
      labels: this.labels.take(rows),
      stance: this.stance.take(rows),
      weight: this.weight.take(rows),
      properties: this.properties.take(rows),
    };
    const urls = { count: urlOrder.length, keys: this.urlKeys.take(urlOrder) };
    const languages = Array.from(languageOrder, (language) => this.languages.at(language));
    const forums = Array.from(forumOrder, (forum) => this.forums.at(forum));
    const formerKeys = { keys: this.keys.take(new Int32Array()), post: new Int32Array() };
    return { posts, hashtags, urls, languages, forums, formerKeys, liveIndexOf };
  }

  /** Posts deleted by name, those of deleted users, and the reposts of either. */
  private findDeleted(userIndexOf: Int32Array): Uint8Array {
    const gone = new Uint8Array(this.keys.count);
    for (const post of this.deletes) gone[post] = 1;
    for (let post = 0; post < gone.length; post++) {
      const author = this.author.get(post);
      if (author >= 0 && userIndexOf[author] < 0) gone[post] = 1;
    }
    return gone.map((isGone, post) =>
      this.repostOf.get(post) < 0 ? isGone : isGone | gone[this.repostOf.get(post)],
    );
  }

  private findKept(deleted: Uint8Array, referred: Iterable<number>[]): Int32Array {
    const kept = new Uint8Array(deleted.length);
    for (const posts of referred) for (const post of posts) if (!deleted[post]) kept[post] = 1;
    const references = [this.replyTo, this.repostOf, this.quoteOf, this.thread, this.via];
    for (let post = 0; post < kept.length; post++) {
      if (deleted[post]) continue;
      if (this.presence.get(post) !== Presence.placeholder) kept[post] = 1;
      for (const column of references) if (column.get(post) >= 0) kept[column.get(post)] = 1;
    }
    return indexesWhere(kept.length, (post) => kept[post] === 1);
  }

  private findUsedUrls(deleted: Uint8Array): Int32Array {
    const used = new Uint8Array(this.urlKeys.count);
    this.urls.sources.view().forEach((post, edge) => {
      if (!deleted[post]) used[this.urls.targets.get(edge)] = 1;
    });
    return indexesWhere(used.length, (url) => used[url] === 1);
  }
}

/** Points a row at `value`, unless it already points at a better one. */
function refer(
  column: Column<Int32Array>,
  row: number,
  values: Interner,
  value: string | undefined,
  better: (a: string, b: string) => string,
): void {
  if (value === undefined) return;
  const known = column.get(row);
  const seen = values.intern(value);
  if (known < 0 || (known !== seen && better(values.at(known), value) === value)) column.set(row, seen);
}
