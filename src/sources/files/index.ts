import { SwaygraphError } from '../../model/errors.ts';
import type { Fact } from '../../model/facts.ts';
import { parseOptions } from '../../model/options.ts';
import { countFacts, type MixedFacts, unpackBatches } from '../../model/packed-facts.ts';
import { type Input, listInputs } from './inputs.ts';
import { type ReadOptions, readOptions } from './options.ts';
import { type Failure, readInput } from './read-input.ts';
import type { FileReport, ReadProgress } from './report.ts';
import type { Run } from './run.ts';
import { Samples } from './samples.ts';
import { ShareRead } from './share-read.ts';
import { LateLinks } from './tables/late-links.ts';
import { RowNumbers } from './tables/row-numbers.ts';
import { Helpers } from './threads/helpers.ts';

export type { ReadOptions } from './options.ts';
export type { FileProblem, FileReport, ReadProgress } from './report.ts';

const LEAST_BATCH_FACTS = 1000;
const MAX_NAMED_FAILURES = 5;

/**
 * Reads files, folders and `-` (standard input), whatever their format. `files` fills as `facts` is consumed.
 * A path that cannot be read is an error, thrown once the other paths have been read. `mixed` gives the same facts, some
 * of them packed: consume one of the two.
 */
export function readFiles(
  paths: string[],
  options: ReadOptions = {},
  onProgress?: (progress: ReadProgress) => void,
  helpers = new Helpers(),
): {
  facts: AsyncIterable<Fact[]>;
  mixed: AsyncIterable<MixedFacts>;
  files: FileReport[];
  progress: ShareRead;
} {
  const progress = new ShareRead();
  const facts: Fact[] = [];
  const links = new LateLinks(facts);
  const run: Run = {
    options: parseOptions(readOptions, options),
    facts,
    earlier: [],
    files: [],
    links,
    rowNumbers: new RowNumbers(),
    archiveOwners: new Map(),
    samples: new Samples(),
    helpers,
    progress,
  };
  const mixed = batches(paths, run, onProgress);
  return { facts: unpackBatches(mixed), mixed, files: run.files, progress };
}

async function* batches(paths: string[], run: Run, onProgress?: (progress: ReadProgress) => void) {
  const { facts, earlier } = run;
  const drain = () => earlier.splice(0).concat(facts.splice(0));
  const inputs = await Promise.all(paths.map((path) => listInputs(path, onProgress)));
  run.progress?.expect(inputs.flat());
  const failures: string[] = [];
  try {
    for (const [index, path] of paths.entries()) {
      for await (const _ of readPath(path, inputs[index], run, failures)) {
        releaseLinks(run, false);
        if (countFacts(earlier) + facts.length >= LEAST_BATCH_FACTS) yield drain();
      }
    }
  } finally {
    run.helpers?.close();
  }
  releaseLinks(run, true);
  run.samples?.write();
  if (earlier.length + facts.length > 0) yield drain();
  const unnamed = failures.splice(MAX_NAMED_FAILURES).length;
  if (unnamed > 0) failures.push(`and ${unnamed} more files`);
  if (failures.length > 0) throw new SwaygraphError('input', failures.join('\n'));
}

function releaseLinks({ facts, links, samples }: Run, isEnd: boolean): void {
  const start = facts.length;
  links.release(isEnd);
  samples?.amend(facts.slice(start));
}

/** A stray file in a folder or an archive is only a warning, as long as something beside it is read. */
async function* readPath(path: string, inputs: Input[], run: Run, failures: string[]): AsyncGenerator<void> {
  const start = run.files.length;
  const found: Failure[] = [];
  for (const input of inputs) {
    run.progress?.begin(input);
    yield* readInput(input, run, found);
  }
  const reports = run.files.length - start;
  if (reports === 0) failures.push(`${path}: it holds no data files`);
  for (const { report, cause, mayBeStray } of found) {
    if (mayBeStray && found.length < reports) report.warnings.push(`not read: ${cause}`);
    else failures.push(`${report.file}: ${cause}`);
  }
}
