import type { Adjacency } from '../../corpus/adjacency.ts';
import type { PregelOptions, PregelResult, VertexProgram } from './program.ts';

/** Runs a program until every vertex sleeps. A superstep costs only what its active vertices do. */
export function runSupersteps<State, Message>(
  { offsets, targets }: Adjacency,
  program: VertexProgram<State, Message, number>,
  { start, maxSupersteps = Infinity, maxMessages = Infinity }: PregelOptions<number> = {},
): PregelResult<State[]> {
  const count = offsets.length - 1;
  const states = new Array<State>(count);
  for (let vertex = 0; vertex < count; vertex++) states[vertex] = program.initial(vertex);
  const inbox = new Array<Message | undefined>(count).fill(undefined);
  const queued = new Uint8Array(count);
  let next: number[] = [];
  let supersteps = 0;
  let messages = 0;

  function activate(vertex: number): void {
    if (!queued[vertex]) next.push(vertex);
    queued[vertex] = 1;
  }

  function sendFrom(vertex: number): number {
    let sent = 0;
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const target = targets[edge];
      const message = program.send(states[vertex], states[target], edge, supersteps);
      if (message === undefined) continue;
      const waiting = inbox[target];
      inbox[target] = waiting === undefined ? message : program.merge(waiting, message);
      activate(target);
      sent++;
    }
    return sent;
  }

  for (const vertex of start ?? states.keys()) activate(vertex);
  for (; next.length > 0 && supersteps < maxSupersteps && messages <= maxMessages; supersteps++) {
    const active = next;
    next = [];
    // All compute before any sends, so one inbox serves both supersteps.
    for (const vertex of active) {
      states[vertex] = program.compute(states[vertex], inbox[vertex], vertex, supersteps);
      inbox[vertex] = undefined;
      queued[vertex] = 0;
    }
    for (const vertex of active) {
      const sent = sendFrom(vertex);
      messages += sent;
      if (program.halt && !program.halt(states[vertex], sent)) activate(vertex);
    }
  }
  return { states, supersteps, messages, halted: next.length === 0 };
}
