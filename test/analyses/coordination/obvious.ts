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

const WINDOWS = [10, 60, 600, 3600];

function likelihoodRatio(chances, misses) {
  const ratios = [0.1, 0.3, 0.6, 0.9].map((share) =>
    chances.reduce((product, c) => product * (1 - share + share / Math.min(1, c)), (1 - share) ** misses),
  );
  return ratios.reduce((sum, ratio) => sum + ratio) / 4;
}

/** Every pair of accounts with its evidence, the strongest first, and what the team step needs beside them. */
function testEveryPair(records) {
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
    const chances = matched.map(
      (post) =>
        (company(post, w) * Math.max(1, countOf(b, post))) /
        Math.max(1, counts[post.stratum] - countOf(a, post)),
    );
    return likelihoodRatio(chances, misses);
  };
  const accounts = Object.keys(postsBy).filter(
    (a) => postsBy[a].filter(({ actions }) => actions.length > 0).length >= 2,
  );
  const pairs = accounts.sort().flatMap((a) =>
    accounts
      .filter((b) => b > a)
      .map((b) => {
        const byWindow = WINDOWS.map((w) => Math.min(evidence(a, b, w), evidence(b, a, w)) / 4);
        const best = Math.max(...byWindow);
        return { a, b, best, window: WINDOWS[byWindow.indexOf(best)] };
      }),
  );
  const chanceOf = (account, post, w) =>
    (company(post, w) * Math.max(1, countOf(account, post))) / counts[post.stratum];
  return {
    pairs: pairs.sort((one, other) => other.best - one.best),
    accounts,
    objects: [...byObject.values()],
    company,
    chanceOf,
  };
}

/** The significant pairs, each with its log evidence. */
export function obviousPairs(records) {
  const { pairs } = testEveryPair(records);
  const significant = pairs.filter(({ best }) => best >= pairs.length / 0.05);
  return Object.fromEntries(significant.map(({ a, b, best }) => [`${a} ${b}`, Math.log(best)]));
}

/** The accepted teams, each sorted. It takes posts with one object at most, so that none can count twice. */
export function obviousTeams(records) {
  const { pairs, accounts, objects, company, chanceOf } = testEveryPair(records);
  const teams = [];
  for (const { a, b, best, window } of pairs) {
    const isSignificant = best >= pairs.length / 0.05;
    if (!(isSignificant || best >= 1000) || [a, b].every((member) => teams.flat().includes(member))) continue;
    const members = [a, b];
    const isNear = (post, other) =>
      Math.abs(post.at - other.at) <= window && post.authorId !== other.authorId;
    let odds = best / pairs.length;
    for (let round = 0; round < 3; round++) {
      const joint = objects.flatMap((all) => {
        const theirs = all.filter(({ authorId }) => members.includes(authorId));
        const together = theirs.filter((post) => theirs.some((other) => isNear(post, other)));
        const [representative] = together.toSorted(
          (one, other) => company(other, window) - company(one, window),
        );
        const beside = all.filter((post) => together.some((other) => isNear(post, other)));
        return representative ? { representative, beside: beside.map(({ authorId }) => authorId) } : [];
      });
      for (const outsider of accounts.filter((account) => !members.includes(account))) {
        const matched = joint.filter(({ beside }) => beside.includes(outsider));
        const chances = matched.map(({ representative }) => chanceOf(outsider, representative, window));
        const ratio = likelihoodRatio(chances, joint.length - matched.length) / accounts.length;
        if (matched.length < 2 || ratio < 20) continue;
        members.push(outsider);
        odds *= ratio;
      }
    }
    if (members.length >= 3 && (isSignificant || odds >= 20)) teams.push(members.sort());
  }
  return teams;
}
