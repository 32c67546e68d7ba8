import { useLayoutEffect, useState } from 'preact/hooks';

/** A value that several components show, and that anything may set. */
export class Shared<T> {
  value: T;
  readonly listeners = new Set<(value: T) => void>();

  constructor(value: T) {
    this.value = value;
  }

  set(value: T): void {
    this.value = value;
    for (const listener of this.listeners) listener(value);
  }
}

export function useShared<T>(shared: Shared<T>): T {
  const [, show] = useState(shared.value);
  useLayoutEffect(() => {
    shared.listeners.add(show);
    return () => void shared.listeners.delete(show);
  }, [shared]);
  return shared.value;
}
