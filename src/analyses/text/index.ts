export type { Entity, EntityType, Sentiment } from '../../model/labels.ts';
export { type Annotation, annotate } from './annotate.ts';
export {
  classifyStance,
  loadStanceModel,
  type StanceModel,
  type StancePair,
  type StancePrediction,
} from './stance/model.ts';
