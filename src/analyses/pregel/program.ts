/**
 * What each vertex does, after Pregel (Malewicz et al. 2010). In a superstep every active vertex computes, and then
 * sends along its outgoing edges. `Key` names vertices and edges: their numbers, or their keys in a graphology graph.
 */
export interface VertexProgram<State, Message, Key = string> {
  initial(vertex: Key): State;
  /** The new state. `message` is all that the last superstep sent here, merged. Supersteps count from 0. */
  compute(state: State, message: Message | undefined, vertex: Key, superstep: number): State;
  /** What travels along one edge, if anything. */
  send(source: State, target: State, edge: Key, superstep: number): Message | undefined;
  /** Must not change its arguments: one message may have gone to several vertices. */
  merge(a: Message, b: Message): Message;
  /** Whether a vertex that has just sent `sent` messages sleeps until it gets one. By default it does. */
  halt?(state: State, sent: number): boolean;
}

export interface PregelOptions<Key = string> {
  /** The vertices that are active in superstep 0. By default all are. */
  start?: Iterable<Key>;
  maxSupersteps?: number;
  /** The run ends after the superstep that passes this. */
  maxMessages?: number;
}

export interface PregelResult<States> {
  states: States;
  supersteps: number;
  /** As sent, before merging. */
  messages: number;
  /** False when a limit ended the run while vertices were still active. */
  halted: boolean;
}
