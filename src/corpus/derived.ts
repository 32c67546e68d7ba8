import type { Corpus } from './corpus.ts';

/** Computes something once for each corpus, or other source, and forgets it with the source. */
export function derived<T, Source extends object = Corpus>(
  compute: (source: Source) => T,
): (source: Source) => T {
  const known = new WeakMap<Source, T>();
  return (source) => {
    if (!known.has(source)) known.set(source, compute(source));
    return known.get(source) as T;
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
