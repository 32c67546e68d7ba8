export { pregel } from './pregel.ts';
export type { PregelOptions, PregelResult, VertexProgram } from './program.ts';
