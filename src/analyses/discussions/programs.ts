// Three vertex programs that find the accepted posts, along edges from each post to those it defeats.
// `flood` and `delta` are those of Cemeli (2017), and end only on a graph without cycles.
import type { VertexProgram } from '../pregel/program.ts';
import type { Status } from './schemas.ts';

export interface DefeatProgram<State, Message> extends VertexProgram<State, Message, number> {
  statusOf(state: State): Status;
}

const DEFEATED = -1;

/**
 * A post speaks once, when its fate is sealed, and only to those still waiting. Its state is how many of its
 * defeaters may yet stand, or DEFEATED. Those that wait for ever are what the grounded labelling leaves undecided.
 */
export function settle(defeaters: Int32Array): DefeatProgram<number, number> {
  return {
    initial: (post) => defeaters[post],
    compute: (standing, fallen = 0) => (fallen === DEFEATED ? DEFEATED : standing - fallen),
    send(source, target) {
      if (source > 0 || target <= 0) return undefined;
      return source === DEFEATED ? 1 : DEFEATED;
    },
    merge: (a, b) => (a === DEFEATED || b === DEFEATED ? DEFEATED : a + b),
    statusOf: (standing) => (standing > 0 ? 'undecided' : standing === 0 ? 'accepted' : 'rejected'),
  };
}

/** A post is accepted while no accepted post defeats it, and tells its targets each time that changes. */
export function delta(): DefeatProgram<{ defeaters: number; accepted: boolean; changed: boolean }, number> {
  return {
    initial: () => ({ defeaters: 0, accepted: false, changed: false }),
    compute(state, change = 0) {
      const defeaters = state.defeaters + change;
      const accepted = defeaters === 0;
      return { defeaters, accepted, changed: accepted !== state.accepted };
    },
    send: ({ changed, accepted }) => (changed ? (accepted ? 1 : -1) : undefined),
    merge: (a, b) => a + b,
    statusOf: ({ accepted }) => (accepted ? 'accepted' : 'rejected'),
  };
}

/** Each defeater repeats its status until both ends of the edge have one. The most threatening status is heard. */
export function flood(defeaters: Int32Array): DefeatProgram<Status, Status> {
  return {
    initial: (post) => (defeaters[post] === 0 ? 'accepted' : 'undecided'),
    compute(status, threat = 'undecided') {
      if (status !== 'undecided' || threat === 'undecided') return status;
      return threat === 'accepted' ? 'rejected' : 'accepted';
    },
    send: (source, target) => (source === 'undecided' || target === 'undecided' ? source : undefined),
    merge: (a, b) => (a === 'accepted' || b === 'rejected' ? a : b),
    halt: (_status, sent) => sent === 0,
    statusOf: (status) => status,
  };
}
