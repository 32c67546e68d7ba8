export { coordination } from './coordination.ts';
export type { CoordinationOptions, CoordinationReport } from './schemas.ts';
