// How much the verdicts owe to stances that may be wrong: the thread is judged again and again, with each
// predicted stance drawn by its confidence.
import type { Corpus } from '../../corpus/corpus.ts';
import { type Random, seededRandom } from '../../model/random.ts';
import { STANCES } from '../../model/records.ts';
import { topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import type { Debate } from './debate.ts';
import { type Framework, isDefeat, judge } from './judge.ts';
import type { DiscussionOptions, Status } from './schemas.ts';
import { type Answer, isToOwnPost } from './stances.ts';
import { weightsOf } from './weights.ts';

const MAX_DRAWS = 1000;
const MIN_DRAWS = 100;
/** A thread of more than 5,000 posts and answers gets fewer draws. */
const MAX_WORK = 5000 * MAX_DRAWS;
const ANSWERS_TO_CHECK = 5;

export interface Stability {
  draws: number;
  /** For each post, the share of the draws that gave it the same verdict. */
  shares: number[];
  /** Each with the number of verdicts that checking it is expected to turn. */
  toCheck: { answer: Answer; turns: number }[];
  warnings: string[];
}

export function stabilityOf(
  corpus: Corpus,
  debate: Debate,
  statuses: Status[],
  options: DiscussionOptions,
  { signal, onProgress }: RunContext = {},
): Stability {
  const { entries, answers } = debate;
  const { rule } = options;
  const open = [...answers.keys()].filter(
    (at) => answers[at].source === 'predicted' && !isToOwnPost(entries, answers[at]),
  );
  const doubtful = open.filter((at) => answers[at].confidence !== null);
  const affordable = Math.floor(MAX_WORK / (entries.length + answers.length));
  const draws = Math.max(MIN_DRAWS, Math.min(MAX_DRAWS, affordable));
  const random = seededRandom(options.seed);
  const drawn = answers.map((answer) => ({ ...answer }));
  const held = entries.map(() => 0);
  const stakes = new Float64Array(answers.length);
  for (let draw = 0; draw < draws; draw++) {
    signal?.throwIfAborted();
    onProgress?.('Drawing stances', draw / draws);
    for (const at of doubtful) drawn[at].stance = drawStance(answers[at], random);
    const weights =
      options.support === 'weight' ? weightsOf(corpus, entries, drawn, options) : debate.weights;
    const verdicts = judge({ answers: drawn, weights }, { rule, program: 'settle' }).statuses;
    for (let post = 0; post < held.length; post++) if (verdicts[post] === statuses[post]) held[post]++;
    addStakes(stakes, { answers: drawn, weights }, verdicts, rule);
  }
  const turnsOf = (at: number) => (stakes[at] / draws) * chanceOfWrongSide(answers[at]);
  const unread = doubtful.filter((at) => answers[at].confidence === 0).length;
  const unrated = open.length - doubtful.length;
  return {
    draws,
    shares: held.map((count) => count / draws),
    toCheck: topOf(doubtful, ANSWERS_TO_CHECK, turnsOf)
      .filter(({ score }) => score > 0)
      .map(({ index, score }) => ({ answer: answers[index], turns: score })),
    warnings: [
      unread > 0 &&
        `Stability takes any stance as equally likely for the ${unread} answers that no model could read.`,
      unrated > 0 &&
        `Stability is too high: it takes as right the ${unrated} stored labels that have no confidence.`,
    ].filter((warning) => warning !== false),
  };
}

/** A confidence of 0 marks an answer that was not read, of which nothing is known. */
function chanceOfRight({ confidence }: Answer): number {
  return confidence || 1 / STANCES.length;
}

/** When the prediction is wrong, the other two stances are equally likely. */
function drawStance(answer: Answer, random: Random): Answer['stance'] {
  if (random() < chanceOfRight(answer)) return answer.stance;
  return STANCES[(STANCES.indexOf(answer.stance) + (random() < 0.5 ? 1 : 2)) % STANCES.length];
}

/** The chance that an attack is none, or that something else is one. */
function chanceOfWrongSide(answer: Answer): number {
  return (1 - chanceOfRight(answer)) / (answer.stance === 'attack' ? 1 : 2);
}

/**
 * Adds, for each answer, the verdicts that hang on whether it is an attack: its target's, unless another post
 * defeats that anyway, and those that hang on the target's. Exact for a tree of replies, and an estimate otherwise.
 */
function addStakes(
  stakes: Float64Array,
  { answers, weights }: Framework,
  verdicts: Status[],
  rule: DiscussionOptions['rule'],
): void {
  const bites = (answer: Framework['answers'][number]) =>
    verdicts[answer.from] === 'accepted' && isDefeat(answer, weights, rule);
  const defeaters = new Int32Array(verdicts.length);
  for (const answer of answers) if (bites(answer)) defeaters[answer.to]++;
  const hanging = new Float64Array(verdicts.length).fill(1);
  answers.forEach((answer, at) => {
    const { from, to } = answer;
    if (defeaters[to] > Number(bites(answer)) || !isDefeat({ from, to, stance: 'attack' }, weights, rule))
      return;
    if (verdicts[from] === 'accepted') stakes[at] += hanging[to];
    if (answer.stance === 'attack') hanging[from] = Math.min(hanging[from] + hanging[to], verdicts.length);
  });
}
