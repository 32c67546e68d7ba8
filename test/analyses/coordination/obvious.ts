// The two rules as docs/coordination.md states them, on plain records, comparing every post with every other.
const secondsOf = ({ createdAt }) => Date.parse(createdAt) / 1000;
const collected = (records) => records.filter(({ context }) => !context);

export function obviousToolkit(records, { kind, window, minWeight }) {
  const keysOf = ({ repostOf, urls = [], text, replyTo }) => {
    if (repostOf) return kind === 'repost' ? [repostOf] : [];
    const words = text
      ?.toLowerCase()
      .split(' ')
      .filter((word) => word && word[0] !== '@');
    return { repost: [], link: urls, text: text ? [words.join(' ')] : [], reply: replyTo ? [replyTo] : [] }[
      kind
    ];
  };
  const posts = collected(records).map((post) => ({
    by: post.authorId,
    at: secondsOf(post),
    keys: keysOf(post),
  }));
  const weights = {};
  for (const { by, at, keys } of posts) {
    const near = posts.filter(
      (other) =>
        other.by !== by && Math.abs(other.at - at) <= window && other.keys.some((key) => keys.includes(key)),
    );
    for (const other of new Set(near.map((post) => post.by)))
      weights[`${by} ${other}`] = (weights[`${by} ${other}`] ?? 0) + 1;
  }
  return Object.fromEntries(Object.entries(weights).filter(([, weight]) => weight >= minWeight));
}

function objectsOf({ repostOf, urls = [], text = '' }) {
  if (repostOf) return [repostOf];
  const tokens = text.toLowerCase().split(/ +/);
  const words = tokens.filter((token) => /^\w/.test(token));
  const hashtags = tokens.filter((token) => token[0] === '#');
  return [
    ...new Set(urls),
    ...(words.length >= 4 ? [words.join(' ')] : []),
    ...(hashtags.length >= 3 ? [hashtags.join()] : []),
  ];
}

/** The significant pairs, each with its log evidence. */
export function obviousPairs(records) {
  const posts = collected(records)
    .map((post) => ({ ...post, at: secondsOf(post), actions: [] }))
    .sort((a, b) => a.at - b.at || (a.id < b.id ? -1 : 1));
  const byObject = new Map();
  for (const post of posts) {
    for (const object of objectsOf(post)) {
      if (!byObject.has(object)) byObject.set(object, []);
      const day = (other) => Math.floor(other.at / 86_400);
      if (byObject.get(object).some((other) => other.authorId === post.authorId && day(other) === day(post)))
        continue;
      byObject.get(object).push(post);
      post.actions.push(byObject.get(object));
    }
  }
  const counts = {};
  for (const kind of [true, false]) {
    const alike = posts.filter(({ repostOf }) => Boolean(repostOf) === kind);
    alike.forEach((post, i) => {
      post.stratum = `${kind}${Math.floor((i * Math.max(1, Math.floor(alike.length / 1000))) / alike.length)}`;
      for (const key of [post.stratum, `${post.stratum} ${post.authorId}`])
        counts[key] = (counts[key] ?? 0) + 1;
    });
  }
  const countOf = (account, { stratum }) => counts[`${stratum} ${account}`] ?? 0;
  const byId = new Map(records.map((record) => [record.id, record]));
  const company = (post, w) =>
    Math.max(
      ...post.actions.map((all) => {
        const original = byId.get(post.repostOf);
        const age = post.repostOf
          ? post.at - Math.min(all[0].at, original ? secondsOf(original) : Infinity)
          : Infinity;
        const wide = Math.min(Math.max(age, w), 30 * w, 86_400);
        return (
          (all.filter(({ authorId, at }) => authorId !== post.authorId && Math.abs(at - post.at) <= wide)
            .length *
            w) /
          wide
        );
      }),
    );
  const postsBy = {};
  for (const post of posts) postsBy[post.authorId] = [...(postsBy[post.authorId] ?? []), post];
  const evidence = (a, b, w) => {
    const isMatched = (post) =>
      postsBy[b].some(
        ({ at, actions }) => Math.abs(at - post.at) <= w && actions.some((all) => post.actions.includes(all)),
      );
    const matched = postsBy[a].filter(isMatched);
    if (matched.length < 2) return 0;
    const misses = postsBy[a].filter((post) => !matched.includes(post) && countOf(b, post) > 0).length;
    const chances = matched.map((post) =>
      Math.min(
        1,
        (company(post, w) * Math.max(1, countOf(b, post))) /
          Math.max(1, counts[post.stratum] - countOf(a, post)),
      ),
    );
    const ratios = [0.1, 0.3, 0.6, 0.9].map((share) =>
      chances.reduce((product, c) => product * (1 - share + share / c), (1 - share) ** misses),
    );
    return ratios.reduce((sum, ratio) => sum + ratio) / 4;
  };
  const accounts = Object.keys(postsBy).filter(
    (a) => postsBy[a].filter(({ actions }) => actions.length > 0).length >= 2,
  );
  const pairs = {};
  for (const a of accounts) {
    for (const b of accounts.filter((other) => other > a)) {
      const best =
        Math.max(...[10, 60, 600, 3600].map((w) => Math.min(evidence(a, b, w), evidence(b, a, w)))) / 4;
      if (best >= (accounts.length * (accounts.length - 1)) / 2 / 0.05) pairs[`${a} ${b}`] = Math.log(best);
    }
  }
  return pairs;
}
