import { afterEach, expect, test, vi } from 'vitest';
import { Lane } from '../../src/runtime/lane.ts';
import { TokenBucket } from '../../src/runtime/token-bucket.ts';
import { SharedWork } from '../../src/service/shared-work.ts';

const job = (name, ...args) => ({ module: '../test/runtime/fixtures/jobs', name, args });
const lane = new Lane();
afterEach(() => lane.close());

test('a job that never ends is stopped when its caller leaves, and the next one runs', async () => {
  const caller = new AbortController();
  const spins = new Int32Array(new SharedArrayBuffer(4));
  const endless = lane.run(job('spin', spins), caller.signal);
  const next = lane.run(job('double', 21));
  await vi.waitUntil(() => Atomics.load(spins, 0) > 0, 60_000);
  caller.abort(new Error('gone'));
  await expect(endless).rejects.toThrow('gone');
  expect(await next).toBe(42);
  await vi.waitFor(async () => {
    const before = Atomics.load(spins, 0);
    await lane.run(job('double', 1));
    expect(Atomics.load(spins, 0)).toBe(before);
  });
});

test('an error keeps its kind across the thread', async () => {
  await expect(lane.run({ module: 'model/keys', name: 'keyOf', args: ['x', ''] })).rejects.toMatchObject({
    kind: 'input',
  });
});

test('a thread that dies fails its own job only', async () => {
  const [crashed, next] = await Promise.allSettled([lane.run(job('crash')), lane.run(job('double', 2))]);
  expect(crashed.reason.message).toBe('crashed');
  expect(next.value).toBe(4);
});

test('identical work is shared, and stopped only when its last caller has left', async () => {
  const shared = new SharedWork();
  const work = vi.fn(() => new Promise(() => {}));
  const callers = [new AbortController(), new AbortController()];
  const answers = callers.map(({ signal }) => shared.run('key', signal, work).catch((reason) => reason));
  const [[signal], ...later] = work.mock.calls;
  expect(later).toEqual([]);
  callers[0].abort('first');
  expect(signal.aborted).toBe(false);
  callers[1].abort('second');
  expect([signal.aborted, shared.has('key')]).toEqual([true, false]);
  expect(await Promise.all(answers)).toEqual(['first', 'second']);
});

test('a bucket allows its burst, then its rate', () => {
  let nowMs = 0;
  const bucket = new TokenBucket(10, 2, () => nowMs);
  const takeThree = () => [bucket.take(), bucket.take(), bucket.take()];
  expect(takeThree()).toEqual([true, true, false]);
  nowMs = 100;
  expect(takeThree()).toEqual([true, false, false]);
  nowMs = 60_000;
  expect(takeThree()).toEqual([true, true, false]);
});
