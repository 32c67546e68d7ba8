import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { datasetContract } from './contract/index.ts';

datasetContract(() => new MemoryDataset(corpusFromRecords([])), { runs: 40 });
