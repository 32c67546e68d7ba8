export { readEntityExamples } from './entities.ts';
export type { LabelledSet } from './labelled-set.ts';
export { readSentimentExamples } from './sentiment.ts';
export { readStanceExamples } from './stance.ts';
