import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { datasetContract } from './contract/index.ts';

const neo4j = useNeo4j({ clearEach: false });

async function empty() {
  await neo4j.clear();
  return new StoredDataset(neo4j.store, loadedOnce(neo4j.store));
}

datasetContract(empty, { runs: 4, dump: neo4j.dump });
