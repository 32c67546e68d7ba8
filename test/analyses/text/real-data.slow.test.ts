import { expect, test } from 'vitest';
import { textModels } from '../../../src/cli/text-models.ts';
import { readStanceExamples } from '../../../src/sources/labelled/index.ts';
import { describeRealData, realData } from '../../support/real-data.ts';

describeRealData('the shipped models score what docs/models.md says', () => {
  test.each([
    ['stance', 'stance/rumoureval-dev.jsonl.gz', 'macroF1', 0.474],
    ['stance', 'stance/debagreement-dev.jsonl.gz', 'macroF1', 0.405],
    ['sentiment', 'sentiment/test.jsonl.gz', 'macroRecall', 0.652],
    ['entities', 'entities/tweebank-dev.conll.gz', 'f1', 0.64],
  ])('%s on %s', (task, path, measure, score) => {
    expect(textModels[task].evaluate(realData(path), {})[measure]).toBeCloseTo(score, 3);
  });
});

describeRealData('the Spanish XML', () => {
  test('is read whole', () => {
    expect(readStanceExamples(realData('stance/spanish.xml')).examples).toHaveLength(581);
  });
});
