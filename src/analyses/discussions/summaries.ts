// What the reports of one discussion and of many have in common.
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { idOf, platformOf } from '../../model/keys.ts';
import type { PostRow } from '../report.ts';
import { describePost } from '../rows.ts';
import type { Debate } from './debate.ts';
import { isDefeat, type Judgement } from './judge.ts';
import type { AnswerRow, DiscussionsRow, JudgingOptions, Status } from './schemas.ts';
import type { Entry } from './threads.ts';

const Z_95 = 1.96;

export function describeEntry(corpus: Corpus, { post, missing }: Entry): PostRow {
  const row = describePost(corpus, post);
  return missing ? { ...row, author: null, createdAt: null, text: null, likes: 0, reposts: 0 } : row;
}

export function identitiesOf({ posts }: Corpus, { entries }: Debate): { id: string; platform: string }[] {
  return entries.map(({ post }) => {
    const key = stringAt(posts.keys, post);
    return { id: idOf(key), platform: platformOf(key) };
  });
}

export function describeAnswer(
  answer: Debate['answers'][number],
  { weights }: Debate,
  posts: { id: string }[],
  rule: JudgingOptions['rule'],
): AnswerRow {
  const defeats = isDefeat(answer, weights, rule);
  const { from, to, stance, kind, source, confidence, model } = answer;
  return {
    from: posts[from].id,
    to: posts[to].id,
    stance,
    kind,
    source,
    confidence,
    ...(model && { model }),
    defeats,
  };
}

/** One row for each discussion of the debate. */
export function summarise(
  corpus: Corpus,
  { entries, starts, answers, weights }: Debate,
  statuses: Status[],
  rule: JudgingOptions['rule'],
): DiscussionsRow[] {
  let next = 0;
  return starts.slice(1).map((end, discussion) => {
    const start = starts[discussion];
    const firstAnswer = next;
    const counts = { attacks: 0, supports: 0, defeats: 0, accepted: 0, rejected: 0, undecided: 0 };
    for (let position = start; position < end; position++) counts[statuses[position]]++;
    for (; next < answers.length && answers[next].from < end; next++) {
      if (answers[next].stance === 'attack') counts.attacks++;
      if (answers[next].stance === 'support') counts.supports++;
      if (isDefeat(answers[next], weights, rule)) counts.defeats++;
    }
    const { id, platform, author, text } = describeEntry(corpus, entries[start]);
    const controversy = shareAtLeast(counts.attacks, next - firstAnswer);
    return { id, platform, posts: end - start, ...counts, controversy, author, text };
  });
}

export function judgementWarnings(
  { program }: Pick<Judgement, 'program'>,
  options: JudgingOptions,
): string[] {
  if (program === options.program) return [];
  return [`Defeats run in a cycle, which ${options.program} cannot judge, so ${program} was used.`];
}

/** The lower end of Wilson's (1927) interval, by which one attack in one answer is not the top of a list. */
function shareAtLeast(hits: number, trials: number): number {
  if (hits === 0) return 0;
  const margin = Z_95 * Math.sqrt((hits * (trials - hits)) / trials + Z_95 ** 2 / 4);
  return (hits + Z_95 ** 2 / 2 - margin) / (trials + Z_95 ** 2);
}
