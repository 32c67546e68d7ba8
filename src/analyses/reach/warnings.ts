import { analysisHint, optionHint } from '../../model/wording.ts';
import type { NetworkOptions } from './network.ts';

export function networkWarnings(
  hasEdges: boolean,
  { over }: NetworkOptions,
  remedy = optionHint('over', 'interactions'),
): string[] {
  if (hasEdges) return [];
  return over === 'follows'
    ? [`The data holds no follows. To count reposts, quotes, replies and mentions, use ${remedy}.`]
    : ['No post reposts, quotes, answers or mentions another user.'];
}

/** Unlike impact, reach over follows looks at no post. */
export function reachWarnings(hasEdges: boolean, options: NetworkOptions & { user?: string }): string[] {
  const { over, user, match, since, until, lang } = options;
  const command = analysisHint('reach', {
    ...(user && { user }),
    over: 'interactions',
    ...(match && { match }),
  });
  const warnings = networkWarnings(hasEdges, options, command);
  if (over !== 'follows') return warnings;
  if ((since ?? until ?? lang) !== undefined) {
    const [first, second, third] = ['since', 'until', 'lang'].map((name) => optionHint(name));
    warnings.push(
      `Follows have no time or language, so ${first}, ${second} and ${third} change nothing here.`,
    );
  }
  if (match !== undefined && hasEdges) {
    const effect =
      user === undefined ? 'only chooses who is ranked: the authors of its posts' : 'changes nothing here';
    warnings.push(`Follows have no words, so ${optionHint('match')} ${effect}.`);
  }
  return warnings;
}
