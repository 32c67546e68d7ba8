import { type PostFact, Presence } from '../model/facts.ts';
import { betterKey, betterLanguage, betterText, distinct, distinctHashtags } from '../model/merge.ts';
import { STANCES } from '../model/records.ts';
import { POST_REFERENCES } from '../model/references.ts';
import { isSurelySamePost } from '../model/shared-ids.ts';
import { Column, int32Column, NumberColumn } from './arrays.ts';
import { ImportsColumn } from './imports-column.ts';
import { Interner } from './interner.ts';
import { ListColumn, NameColumn } from './name-columns.ts';
import { TextColumn } from './text-column.ts';

/** One sighting for each post, without an object for each. A repeat combines in place, as in `mergePosts`. */
export class PostColumns {
  readonly keys = new Interner();
  readonly presence = new Column<Uint8Array>(Uint8Array);
  readonly author: NameColumn;
  readonly timeMs = new NumberColumn();
  readonly editedMs = new NumberColumn();
  readonly texts = new TextColumn();
  readonly lang = new NameColumn(new Interner(), betterLanguage);
  readonly forum = new NameColumn(new Interner(), betterText);
  readonly likes = new NumberColumn();
  readonly reposts = new NumberColumn();
  readonly hashtags = new ListColumn(new Interner());
  readonly urls = new ListColumn(new Interner());
  readonly mentions: ListColumn;
  readonly replyTo = new NameColumn(this.keys, betterKey);
  readonly repostOf = new NameColumn(this.keys, betterKey);
  readonly quoteOf = new NameColumn(this.keys, betterKey);
  readonly thread = new NameColumn(this.keys, betterKey);
  readonly via = new NameColumn(this.keys, betterKey);
  readonly stance = int32Column(-1);
  readonly weight = new NumberColumn();
  readonly properties = new TextColumn();
  readonly imports = new ImportsColumn();

  constructor(userKeys: Interner) {
    this.author = new NameColumn(userKeys, betterKey);
    this.mentions = new ListColumn(userKeys);
  }

  has(row: number): boolean {
    return this.presence.get(row) !== Presence.placeholder;
  }

  /** Another edit, or what may be another post, cannot be combined in place. */
  takes(row: number, fact: PostFact): boolean {
    if (!this.has(row)) return true;
    if (this.editedMs.known(row) !== fact.editedMs) return false;
    const { author } = this;
    if (
      fact.author !== undefined &&
      author.get(row) >= 0 &&
      author.get(row) === author.names.find(fact.author)
    )
      return true;
    return isSurelySamePost(fact.key, author.name(row), fact.author);
  }

  add(row: number, fact: PostFact): void {
    if (this.has(row)) this.imports.add(row, fact.imports);
    else this.imports.set(row, fact.imports);
    this.presence.set(row, Math.max(this.presence.get(row), fact.presence));
    if (fact.timeMs !== undefined && !(this.timeMs.get(row) <= fact.timeMs))
      this.timeMs.set(row, fact.timeMs);
    if (fact.stance && this.stance.get(row) < 0) this.stance.set(row, STANCES.indexOf(fact.stance));
    this.editedMs.keepLargest(row, fact.editedMs);
    this.likes.keepLargest(row, fact.likes);
    this.reposts.keepLargest(row, fact.reposts);
    this.weight.keepLargest(row, fact.weight);
    this.texts.offer(row, fact.text);
    this.properties.offer(row, fact.properties);
    this.author.offer(row, fact.author);
    this.lang.offer(row, fact.lang);
    this.forum.offer(row, fact.forum);
    this.replyTo.offer(row, fact.replyTo);
    this.repostOf.offer(row, fact.repostOf);
    this.quoteOf.offer(row, fact.quoteOf);
    this.thread.offer(row, fact.thread);
    this.via.offer(row, fact.via);
    this.hashtags.add(row, fact.hashtags);
    this.urls.add(row, fact.urls);
    this.mentions.add(row, fact.mentions);
  }

  /** The sightings in these rows, which become empty. */
  remove(rows: Int32Array): Map<number, PostFact> {
    const facts = new Map<number, PostFact>();
    for (const row of rows) if (this.has(row)) facts.set(row, this.removeFields(row));
    if (facts.size === 0) return facts;
    for (const field of ['hashtags', 'urls', 'mentions'] as const) {
      this[field].remove((row) => facts.get(row)?.[field]);
      for (const fact of facts.values())
        fact[field] = (field === 'hashtags' ? distinctHashtags : distinct)(fact[field]);
    }
    return facts;
  }

  private removeFields(row: number): PostFact {
    const fact: PostFact = {
      type: 'post',
      key: this.keys.at(row),
      presence: this.presence.get(row) as Presence,
      text: this.texts.get(row),
      properties: this.properties.get(row),
      stance: STANCES[this.stance.get(row)],
      hashtags: [],
      urls: [],
      mentions: [],
      imports: this.imports.get(row),
    };
    for (const field of ['author', 'lang', 'forum', ...POST_REFERENCES] as const) {
      fact[field] = this[field].name(row);
      this[field].unset(row);
    }
    for (const field of ['timeMs', 'editedMs', 'likes', 'reposts', 'weight'] as const) {
      fact[field] = this[field].known(row);
      this[field].unset(row);
    }
    for (const column of [this.presence, this.stance, this.texts, this.properties]) column.unset(row);
    return fact;
  }
}
