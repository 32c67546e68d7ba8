import { expect, test } from 'vitest';
import { EventReader } from '../../../src/sources/live/events.ts';
import { commit, TIME } from '../files/samples.ts';

const write = commit('feed.post', 'k', { text: 'back', createdAt: TIME });
const sync = { did: write.did, kind: 'sync', sync: {} };

/** Whether each fact of an account shows it. */
function statesAfter(events) {
  const reader = new EventReader({}, expect.unreachable);
  const facts = events.flatMap((event) => reader.factsOf(event));
  return facts.filter(({ type }) => type === 'account').map(({ active }) => active);
}

test('an account that a sync hid returns with its next write, however many events lie between', () => {
  const others = Array.from({ length: 10_500 }, () => ({ ...write, did: 'did:plc:bo' }));
  expect(statesAfter([sync, ...others, write])).toEqual([false, true]);
});

test('a write does not bring back an account that was taken down after its sync', () => {
  const takenDown = { did: write.did, kind: 'account', account: { active: false, status: 'takendown' } };
  expect(statesAfter([sync, takenDown, write])).toEqual([false, false]);
});
