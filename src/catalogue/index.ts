import { quote, SwaygraphError } from '../model/errors.ts';
import { accountsAnalyses } from './accounts.ts';
import type { Analysis } from './analysis.ts';
import { discussionsAnalyses } from './discussions.ts';
import { overviewAnalyses } from './overview.ts';
import { peopleAnalyses } from './people.ts';
import { reachAnalyses } from './reach.ts';
import { topicsAnalyses } from './topics.ts';
import { trendsAnalyses } from './trends.ts';
import { wordsAnalyses } from './words.ts';

const entries = [
  ...topicsAnalyses,
  ...wordsAnalyses,
  ...reachAnalyses,
  ...discussionsAnalyses,
  ...trendsAnalyses,
  ...peopleAnalyses,
  ...accountsAnalyses,
  ...overviewAnalyses,
];

export const catalogue: Analysis[] = entries;

type Entry = (typeof entries)[number];
export type AnalysisName = Entry['name'];
type TypesOf<Name> = NonNullable<Extract<Entry, { name: Name }>['types']>;
export type OptionsOf<Name extends AnalysisName> = TypesOf<Name>[0];
export type ReportOf<Name extends AnalysisName> = TypesOf<Name>[1];

export function analysisNamed(name: string): Analysis {
  const analysis = catalogue.find((entry) => entry.name === name);
  if (!analysis) throw new SwaygraphError('usage', `There is no analysis named ${quote(name)}.`);
  return analysis;
}
