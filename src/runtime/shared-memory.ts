const MAX_BALLAST_BYTES = 2 ** 30;

const ballasts = new WeakMap<object, ArrayBuffer>();

/**
 * V8 does not count shared memory when it decides to collect, so a thread that gets a new corpus every second would
 * keep dozens. This ties an ordinary buffer of the same size to the value. Never written, it takes no memory.
 */
export function countSharedMemory<T extends object>(value: T): T {
  if (!ballasts.has(value)) ballasts.set(value, new ArrayBuffer(Math.min(bytesOf(value), MAX_BALLAST_BYTES)));
  return value;
}

function bytesOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return 0;
  return Object.values(value).reduce((sum, part) => sum + bytesOf(part), 0);
}
