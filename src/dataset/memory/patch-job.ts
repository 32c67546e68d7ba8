import type { Corpus } from '../../corpus/corpus.ts';
import { type Patch, patchCorpus } from '../../corpus/patch/index.ts';
import { countSharedMemory } from '../../runtime/shared-memory.ts';

export function patchOnThread(earlier: Corpus, patch: Patch): Corpus {
  return countSharedMemory(patchCorpus(earlier, patch));
}
