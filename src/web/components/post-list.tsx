import type { PostRow } from '../../analyses/report.ts';
import { keyOf } from '../lib/addresses.ts';
import { Post } from './post.tsx';

export function PostList({ posts }: { posts: PostRow[] }) {
  return (
    <div class="post-list">
      {posts.map((post) => (
        <Post key={keyOf(post)} post={post} />
      ))}
    </div>
  );
}
