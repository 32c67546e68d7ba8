import { planFetch } from '../../../../src/sources/collect/threads/index.ts';
import { instantClock } from '../../../support/networks/mock.ts';

/** Fetches from a mock, which takes the place of the address's own network. */
export async function fetchFrom({ address }, url, settings = {}) {
  const clock = instantClock();
  const notices = [];
  const thread = await planFetch(url, { ...settings, address })({
    clock,
    onNotice: (notice) => notices.push(notice),
  });
  return { ...thread, waits: clock.waits, notices };
}

/** A tree given as each post's parent. */
export function treeOf(parents) {
  const childrenOf = (id) => Object.keys(parents).filter((other) => String(parents[other]) === String(id));
  const ancestorsOf = (id) => (parents[id] ? [...ancestorsOf(parents[id]), String(parents[id])] : []);
  return { childrenOf, ancestorsOf };
}

/** Post 2 answers post 1, 3 answers 2, and so on. */
export function chain(length) {
  return Object.fromEntries(Array.from({ length: length - 1 }, (_, place) => [place + 2, place + 1]));
}
