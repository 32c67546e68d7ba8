import type { PostUse } from '../store/uses.ts';

/** Dropping many at once makes the sort that finds them rare. */
const DROPPED_SHARE = 0.1;

function age({ timeMs }: PostUse): number {
  return Number.isNaN(timeMs) ? Number.NEGATIVE_INFINITY : timeMs;
}

/** A bounded set of posts that drops the oldest, and knows from when on it is complete. */
export class NewestPosts {
  /** Once posts have been dropped, exactly those after this time are held. */
  horizonMs?: number;
  private readonly posts = new Map<string, PostUse>();
  private readonly capacity: number;
  private readonly onRemove?: (post: PostUse) => void;

  constructor(capacity: number, onRemove?: (post: PostUse) => void) {
    this.capacity = capacity;
    this.onRemove = onRemove;
  }

  values(): Iterable<PostUse> {
    return this.posts.values();
  }

  /** False when the post is too old to be held. It must not be held already. */
  add(post: PostUse): boolean {
    if (this.horizonMs !== undefined && age(post) <= this.horizonMs) return false;
    this.posts.set(post.key, post);
    return true;
  }

  remove(key: string): void {
    const post = this.posts.get(key);
    if (post && this.posts.delete(key)) this.onRemove?.(post);
  }

  trim(): void {
    const { size } = this.posts;
    if (size <= this.capacity) return;
    const times = Float64Array.from(this.posts.values(), age).sort();
    const horizonMs = times[size - Math.ceil(this.capacity * (1 - DROPPED_SHARE)) - 1];
    this.horizonMs = horizonMs;
    for (const post of this.posts.values()) if (age(post) <= horizonMs) this.remove(post.key);
  }
}
