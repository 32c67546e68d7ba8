// The formulas of docs/topics.md, written straight from the page, over plain objects.
import { corpusFacts } from '../../../src/corpus/to-facts.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const share = (part, whole) => (whole === 0 ? 0 : part / whole);
const unique = (values) => [...new Set(values)];

function best(rows, keyOf, limit) {
  const rounded = (row) => Number(row.score.toFixed(12));
  return rows.sort((a, b) => rounded(b) - rounded(a) || (keyOf(a) < keyOf(b) ? -1 : 1)).slice(0, limit);
}

export function obviousTopics(corpus, options) {
  const facts = [...corpusFacts(corpus)].flat();
  const all = facts.filter(({ type }) => type === 'post');
  const followersOf = (key) => facts.find((fact) => fact.type === 'user' && fact.key === key).followers ?? 0;
  const originals = all
    .filter(({ repostOf }) => !repostOf)
    .filter(({ timeMs }) => !options.since || timeMs >= Date.parse(options.since))
    .filter(({ timeMs }) => !options.until || timeMs < Date.parse(options.until))
    .filter(({ lang }) => !options.lang || lang?.split('-')[0] === options.lang)
    .map((post) => ({
      ...post,
      tags: post.hashtags.map((tag) => tag.toLowerCase()),
      likes: Math.max(
        post.likes ?? 0,
        facts.filter((fact) => fact.type === 'like' && fact.post === post.key).length,
      ),
      reposts: Math.max(post.reposts ?? 0, all.filter(({ repostOf }) => repostOf === post.key).length),
    }));
  const postsWith = (tag) => originals.filter(({ tags }) => tags.includes(tag));

  function compare(tag, other, entriesOf) {
    const [a, b] = [tag, other].map((name) => postsWith(name).flatMap(entriesOf));
    const shared = unique(a).filter((entry) => b.includes(entry));
    if (shared.length === 0) return [0, 0];
    const count = (list, entry) => {
      const n = list.filter((item) => item === entry).length;
      return n > 0 && options.counts === 'log' ? 1 + Math.log(n) : n;
    };
    const pairs = (options.span === 'all' ? unique([...a, ...b]) : shared).map((entry) => [
      count(a, entry),
      count(b, entry),
    ]);
    const total = (term) => sum(pairs.map(term));
    const cosine =
      total(([x, y]) => x * y) / Math.sqrt(total(([x]) => x * x)) / Math.sqrt(total(([, y]) => y * y));
    const euclidean = 1 / (1 + Math.sqrt(total(([x, y]) => (x - y) ** 2)));
    return [{ cosine, euclidean, mean: (cosine + euclidean) / 2 }[options.measure], shared.length];
  }

  function similar(limit) {
    const comparable = originals.filter(({ author, urls }) => author || urls.length > 0);
    const others = unique(comparable.flatMap(({ tags }) => tags)).filter(
      (tag) => tag !== options.tag && !options.exclude?.includes(tag),
    );
    const rows = others.map((hashtag) => {
      const [userScore, sharedUsers] = compare(options.tag, hashtag, ({ author }) => author ?? []);
      const [urlScore, sharedUrls] = compare(options.tag, hashtag, ({ urls }) => urls);
      const score = options.userWeight * userScore + (1 - options.userWeight) * urlScore;
      return { hashtag, score, userScore, urlScore, sharedUsers, sharedUrls };
    });
    const enough = (row) =>
      row.sharedUsers >= options.minSharedUsers && row.sharedUrls >= options.minSharedUrls;
    return best(
      rows.filter((row) => row.score > 0 && enough(row)),
      (row) => row.hashtag,
      limit,
    );
  }

  const topic = () => [options.tag, ...similar(options.neighbours).map(({ hashtag }) => hashtag)];

  function influencers() {
    const tags = topic();
    const scores = new Map();
    tags.forEach((tag, rank) => {
      const weight = 2 ** -rank / sum(tags.map((_, i) => 2 ** -i));
      const posts = postsWith(tag);
      const authors = unique(posts.flatMap(({ author }) => author ?? []));
      for (const user of authors) {
        const own = posts.filter(({ author }) => author === user);
        const part = (field) =>
          share(sum(own.map((post) => post[field])), sum(posts.map((post) => post[field])));
        const logShare = share(
          Math.log(1 + followersOf(user)),
          sum(authors.map((key) => Math.log(1 + followersOf(key)))),
        );
        const parts = [
          part('reposts'),
          part('likes'),
          options.followers === 'raw' ? followersOf(user) : logShare,
        ];
        scores.set(
          user,
          (scores.get(user) ?? 0) + weight * sum(parts.map((value, i) => value * options.weights[i])),
        );
      }
    });
    return best(
      [...scores].map(([key, score]) => ({ id: key.slice(2), score })),
      ({ id }) => id,
      options.limit,
    );
  }

  function urls() {
    const tags = topic();
    const inTopic = originals.filter((post) => post.tags.some((tag) => tags.includes(tag)));
    const rows = unique(inTopic.flatMap((post) => post.urls)).map((url) => {
      const carrying = inTopic.filter((post) => post.urls.includes(url));
      const [posts, likes, reposts] = [() => 1, (post) => post.likes, (post) => post.reposts].map((of) =>
        sum(carrying.map(of)),
      );
      return {
        url,
        score: (options.likeWeight * likes + (1 - options.likeWeight) * reposts) / posts,
        posts,
        likes,
        reposts,
      };
    });
    return best(
      rows.filter(({ posts }) => posts >= options.minPosts),
      ({ url }) => url,
      options.limit,
    );
  }

  return { similarHashtags: () => similar(options.limit), influencers, urls };
}
