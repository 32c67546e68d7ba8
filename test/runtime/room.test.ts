import { expect, test } from 'vitest';
import { Room } from '../../src/runtime/room.ts';

/** Reads data that takes `wholeMib` on a machine of 8 GiB. Returns how many hundredths were read before a refusal. */
function readUntilRefused(wholeMib, { knowsShare = true } = {}) {
  let share = 0;
  const room = new Room(8192, () => 200 + wholeMib * share);
  for (let read = 1; read <= 100; read++) {
    share = read / 100;
    try {
      room.check(knowsShare ? share : undefined);
    } catch (error) {
      return { read, message: error.message };
    }
  }
}

test('what fits is never refused', () => {
  expect(readUntilRefused(5000)).toBeUndefined();
});

test('what is far too much is refused at its start, with the way to Spark', () => {
  const { read, message } = readUntilRefused(20_480);
  expect(read).toBe(3);
  expect(message).toMatch(/about 20 GiB of memory.* 8 GiB.*--engine spark/);
});

test('input of unknown length is refused before memory runs out', () => {
  const { read, message } = readUntilRefused(10_000, { knowsShare: false });
  expect(read).toBe(54);
  expect(message).toContain('over 5.2 GiB');
});

test('an import stops holding more while Neo4j still has room', () => {
  expect([2000, 3000].map((usedMib) => new Room(8192, () => usedMib).isShort)).toEqual([false, true]);
});
