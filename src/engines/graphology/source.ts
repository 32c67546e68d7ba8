import type { Subject, TopicLookup } from '../topic-backend.ts';
import type { Counts, Post } from './graph.ts';

/** Where the posts come from. It is made for one question, and gives only originals that pass its filter. */
export interface PostSource extends TopicLookup {
  /** Every post with any hashtag that has one of this hashtag's authors or links. */
  neighbourhood(hashtag: string): Promise<Post[]>;
  /** Over all of each hashtag's posts, of which the neighbourhood holds only some. */
  counts(hashtags: string[]): Promise<({ hashtag: string } & Counts)[]>;
  /** With their rows, and their authors' followers. */
  posts(subject: Subject): Promise<Post[]>;
}
