export { evaluateRecommend } from './evaluate.ts';
export { recommend } from './recommend.ts';
export type { RecommendationRow, RecommendQualityRow, SimilarUserRow } from './schemas.ts';
export { similarUsers } from './similar-users.ts';
