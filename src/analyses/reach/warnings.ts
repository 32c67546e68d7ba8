import type { NetworkOptions } from './network.ts';

export function networkWarnings(hasEdges: boolean, { over }: NetworkOptions): string[] {
  if (hasEdges) return [];
  return over === 'follows'
    ? ['The data holds no follows. Set over to interactions to use reposts, quotes, replies and mentions.']
    : ['No post reposts, quotes, answers or mentions another user.'];
}

/** Unlike impact, reach over follows looks at no post. */
export function reachWarnings(hasEdges: boolean, options: NetworkOptions): string[] {
  const warnings = networkWarnings(hasEdges, options);
  if (options.over === 'follows' && (options.since ?? options.until ?? options.lang) !== undefined) {
    warnings.push('Follows have no time or language, so since, until and lang change nothing here.');
  }
  return warnings;
}
