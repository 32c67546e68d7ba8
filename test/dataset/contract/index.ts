// The one contract of both datasets. `empty` gives a new, empty one.
import { deletesContract } from './deletes.ts';
import { identityContract } from './identity.ts';
import { orderContract } from './order.ts';
import { pseudonymsContract } from './pseudonyms.ts';
import { handleOn } from './support.ts';
import { undoContract } from './undo.ts';

export function datasetContract(empty, { runs, dump = undefined }) {
  const open = async () => handleOn(await empty());
  for (const contract of [identityContract, deletesContract, pseudonymsContract, undoContract])
    contract(open);
  orderContract(open, Number(process.env.SWAYGRAPH_TEST_RUNS ?? runs), dump);
}
