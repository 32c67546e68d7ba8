import { seededRandom } from '../../../src/model/random.ts';

export const START_MS = Date.UTC(2024, 0, 1);
let made = 0;

export function post(authorId, seconds, fields = {}) {
  const createdAt = new Date(START_MS + Math.round(seconds * 1000)).toISOString();
  return { type: 'post', id: String(1e8 + made++), authorId, createdAt, ...fields };
}

export const link = (name) => ({ urls: [`https://example.org/${name}`] });

export const times = (count, make) => Array.from({ length: count }, (_, number) => make(number)).flat();

/** Accounts that each post a link of their own, over a day. */
export const bystanders = (count, each = 1) =>
  times(count * each, (n) => post(`by${n % count}`, (86_400 * n) / (count * each), link(`own${n}`)));

export const idsOf = ({ accounts }) => accounts.map(({ id }) => id);

/** Chatter on a few objects over three days, in which some accounts often follow one another closely. */
export function randomPosts(seed, count) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  const fields = () =>
    [
      { repostOf: `original${below(40)}` },
      { text: `@ada Words that say ${below(20)}`, ...link(below(30)) },
      { text: `words  that say ${below(20)}`, replyTo: `original${below(10)}` },
      { text: `#t${below(3)} #u${below(3)} #v`, urls: [0, 1].map(() => link(below(30)).urls[0]) },
      { text: 'short' },
    ][below(5)];
  const originals = times(20, (n) => post('source', below(200_000), { id: `original${n}`, context: true }));
  const chatter = times(count, () => {
    const [account, seconds, shared] = [below(random() < 0.5 ? 12 : 60), below(259_200), fields()];
    const echoes = account < 12 && random() < 0.6 ? 1 + below(2) : 0;
    const delay = () => below([11, 61, 601, 3601][account % 4]);
    return [
      post(`u${account}`, seconds, shared),
      ...times(echoes, (n) => post(`u${(account + 4 * n + 4 * below(2)) % 12}`, seconds + delay(), shared)),
    ];
  });
  return [...originals, ...chatter];
}
