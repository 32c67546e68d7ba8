import type { Store } from './store.ts';

/** Posts and reposts, as `summary` counts them, without loading the corpus. */
export async function countPosts(store: Store): Promise<number> {
  const [{ posts }] = await store.query<{ posts: number }>(
    `MATCH (post:Tweet) WHERE post.key IS :: STRING NOT NULL AND post.placeholder IS NULL AND post.context IS NULL
    RETURN count(post) AS posts`,
  );
  return posts;
}
