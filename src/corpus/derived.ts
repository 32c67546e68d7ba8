import type { Corpus } from './corpus.ts';

/** Computes something once for each corpus, and forgets it with the corpus. */
export function derived<T>(compute: (corpus: Corpus) => T): (corpus: Corpus) => T {
  const known = new WeakMap<Corpus, T>();
  return (corpus) => {
    if (!known.has(corpus)) known.set(corpus, compute(corpus));
    return known.get(corpus) as T;
  };
}

/** The same for something that also depends on JSON `settings`. Only the `capacity` last used are kept. */
export function derivedWith<Settings, T>(
  capacity: number,
  compute: (corpus: Corpus, settings: Settings) => T,
): (corpus: Corpus, settings: Settings) => T {
  const cacheOf = derived(() => new Map<string, T>());
  return (corpus, settings) => {
    const cache = cacheOf(corpus);
    const key = JSON.stringify(settings);
    const value = cache.has(key) ? (cache.get(key) as T) : compute(corpus, settings);
    cache.delete(key);
    cache.set(key, value);
    if (cache.size > capacity) cache.delete(cache.keys().next().value as string);
    return value;
  };
}
