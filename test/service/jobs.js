// Jobs for a lane's thread, which loads plain JavaScript.
export function double(number) {
  return 2 * number;
}

export function spin(counter) {
  for (;;) Atomics.add(counter, 0, 1);
}

/** Keeps the thread busy until the gate's first cell is set and notified. */
export function waitAt(gate) {
  Atomics.wait(gate, 0, 0);
}

export function crash() {
  return new Promise(() =>
    setImmediate(() => {
      throw new Error('crashed');
    }),
  );
}
