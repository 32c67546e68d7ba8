export type {
  Entity,
  EntityExample,
  EntityType,
  Sentiment,
  SentimentExample,
  StanceExample,
} from '../../model/labels.ts';
export { type Annotation, type AnnotationModels, annotate, annotateAll } from './annotate.ts';
export { type EntityModel, loadEntityModel, saveEntityModel } from './entities/model.ts';
export { trainEntities } from './entities/train.ts';
export { type EntityScores, evaluateEntities, evaluateSentiment, evaluateStance } from './evaluate.ts';
export type { ClassScores, LabelScore } from './learning/scores.ts';
export { loadSentimentModel, type SentimentModel, saveSentimentModel } from './sentiment/model.ts';
export { trainSentiment } from './sentiment/train.ts';
export {
  classifyStance,
  loadStanceModel,
  type StanceModel,
  type StancePair,
  type StancePrediction,
  saveStanceModel,
} from './stance/model.ts';
export { trainStance } from './stance/train.ts';
