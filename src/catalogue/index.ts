import { quote, SwaygraphError } from '../model/errors.ts';
import type { Analysis } from './analysis.ts';
import { discussionsAnalyses } from './discussions.ts';
import { overviewAnalyses } from './overview.ts';
import { peopleAnalyses } from './people.ts';
import { reachAnalyses } from './reach.ts';
import { topicsAnalyses } from './topics.ts';
import { trendsAnalyses } from './trends.ts';

export const catalogue: Analysis[] = [
  ...topicsAnalyses,
  ...reachAnalyses,
  ...discussionsAnalyses,
  ...trendsAnalyses,
  ...peopleAnalyses,
  ...overviewAnalyses,
];

export function analysisNamed(name: string): Analysis {
  const analysis = catalogue.find((entry) => entry.name === name);
  if (!analysis) throw new SwaygraphError('usage', `There is no analysis named ${quote(name)}.`);
  return analysis;
}
