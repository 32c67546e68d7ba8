// The grounded labelling of a valued argumentation framework (Bench-Capon 2003).
import type { Adjacency } from '../../corpus/adjacency.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { runSupersteps } from '../pregel/supersteps.ts';
import { type DefeatProgram, delta, flood, settle } from './programs.ts';
import type { JudgingOptions, Status } from './schemas.ts';
import type { Answer } from './stances.ts';

/** On a long chain of defeats, `flood` and `delta` send a number of messages that grows with its square. */
const MAX_REPEATED_MESSAGES = 10_000_000;

type Attempt = Pick<Answer, 'from' | 'to' | 'stance'>;

export interface Framework {
  /** Ordered by `from`, each pair once. */
  answers: Attempt[];
  weights: number[];
}

export interface Judgement {
  statuses: Status[];
  supersteps: number;
  messages: number;
  /** The one that ran. */
  program: JudgingOptions['program'];
}

export function isDefeat(
  { from, to, stance }: Attempt,
  weights: number[],
  rule: JudgingOptions['rule'],
): boolean {
  return (
    stance === 'attack' && (rule === 'strict' ? weights[from] > weights[to] : weights[from] >= weights[to])
  );
}

export function judge(framework: Framework, options: Pick<JudgingOptions, 'rule' | 'program'>): Judgement {
  const defeats = defeatGraph(framework, options.rule);
  const defeaters = new Int32Array(framework.weights.length);
  for (let edge = 0; edge < defeats.targets.length; edge++) defeaters[defeats.targets[edge]]++;
  const program = options.program === 'settle' || hasCycle(defeats, defeaters) ? 'settle' : options.program;

  function run<State, Message>(vertices: DefeatProgram<State, Message>, start?: number[]): Judgement {
    const maxMessages = defeats.targets.length + MAX_REPEATED_MESSAGES;
    const { states, supersteps, messages, halted } = runSupersteps(defeats, vertices, { start, maxMessages });
    if (halted) return { statuses: states.map(vertices.statusOf), supersteps, messages, program };
    throw new SwaygraphError(
      'usage',
      `program: ${program} repeats more than ${MAX_REPEATED_MESSAGES} messages here. Use settle, which repeats none.`,
    );
  }

  if (program === 'flood') return run(flood(defeaters));
  return program === 'delta' ? run(delta()) : run(settle(defeaters), undefeated(defeaters));
}

/** From each post to those it defeats. */
export function defeatGraph({ answers, weights }: Framework, rule: JudgingOptions['rule']): Adjacency {
  const offsets = new Int32Array(weights.length + 1);
  const targets = new Int32Array(answers.length);
  let count = 0;
  for (const answer of answers) {
    if (!isDefeat(answer, weights, rule)) continue;
    offsets[answer.from + 1]++;
    targets[count++] = answer.to;
  }
  for (let post = 0; post < weights.length; post++) offsets[post + 1] += offsets[post];
  return { offsets, targets: targets.subarray(0, count) };
}

function undefeated(defeaters: Int32Array): number[] {
  const posts: number[] = [];
  for (let post = 0; post < defeaters.length; post++) if (defeaters[post] === 0) posts.push(post);
  return posts;
}

/** Kahn's algorithm: peels off posts that nothing defeats, until only cycles and what lies past them are left. */
function hasCycle({ offsets, targets }: Adjacency, defeaters: Int32Array): boolean {
  const left = defeaters.slice();
  const peeled = undefeated(defeaters);
  for (const post of peeled) {
    for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) {
      if (--left[targets[edge]] === 0) peeled.push(targets[edge]);
    }
  }
  return peeled.length < left.length;
}
