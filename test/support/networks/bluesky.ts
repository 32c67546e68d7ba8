// What production does to a search, and Bluesky's own server software does not: times, caps and refused cursors.
import { mockNetwork, Reply } from './mock.ts';

export function blueskyView(id, indexedAt, text = 'rain', author = 'ada') {
  return {
    uri: `at://did:plc:${author}/app.bsky.feed.post/${id}`,
    author: { did: `did:plc:${author}`, handle: `${author}.test` },
    record: { text, createdAt: indexedAt },
    indexedAt,
  };
}

export function profilesOf(query) {
  const profile = (did) => ({ did, handle: `${did.split(':')[2]}.test`, followersCount: 7 });
  return { profiles: query.getAll('actors').map(profile) };
}

/** Every search finds all `views`. `before` may answer a call in its place, or return null to drop it. */
export function mockBlueskySearch(
  views,
  { pageSize = 10, cap = Number.POSITIVE_INFINITY, takesCursors = true, before } = {},
) {
  return mockNetwork({
    http(call, response) {
      const { path, query } = call;
      const answer = before?.(call);
      if (answer === null) return void response.destroy();
      if (answer) return answer;
      if (path.endsWith('getProfiles')) return profilesOf(query);
      if (query.has('cursor') && !takesCursors) return new Reply(403);
      const found = views
        .filter(
          ({ indexedAt }) =>
            indexedAt >= (query.get('since') ?? '') && indexedAt < (query.get('until') ?? 'z'),
        )
        .sort((a, b) => b.indexedAt.localeCompare(a.indexedAt))
        .slice(0, cap);
      const start = Number(query.get('cursor'));
      const end = start + pageSize;
      return { posts: found.slice(start, end), cursor: end < found.length ? `${end}` : undefined };
    },
  });
}
