export { impact } from './impact.ts';
export { reach } from './reach.ts';
export type {
  ImpactOptions,
  ImpactReport,
  ImpactRow,
  ReachOptions,
  ReachReport,
  ReachRow,
} from './schemas.ts';
