export { cascade } from './cascade.ts';
export { cascades } from './cascades.ts';
export type { CascadeOptions, CascadeReport, CascadesOptions, CascadesReport } from './schemas.ts';
