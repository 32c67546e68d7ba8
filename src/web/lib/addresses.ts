interface Identified {
  id: string;
  platform: string;
}

/** A path in which each value stays one segment, whatever it holds. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map((value) => encodeURIComponent(value).replaceAll('%3A', ':')));
}

export function keyOf({ platform, id }: Identified): string {
  return `${platform}:${id}`;
}

export function topicAddress(hashtag: string): string {
  return path`/topics/${hashtag}`;
}

export function userAddress(user: Identified): string {
  return path`/users/${keyOf(user)}`;
}

export function discussionAddress(post: Identified): string {
  return path`/discussions/${keyOf(post)}`;
}

export function cascadeAddress(post: Identified): string {
  return path`/cascades/${keyOf(post)}`;
}

/** A view whose filter is this query. */
export function matching(view: string, query: string): string {
  return `${view}?${new URLSearchParams({ match: query })}`;
}

/** A query as a topic. It also becomes the filter's, so that the other views show the same posts. */
export function searchAddress(query: string): string {
  return matching(topicAddress(query), query);
}
