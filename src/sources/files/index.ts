import { SwaygraphError } from '../../model/errors.ts';
import type { Fact } from '../../model/facts.ts';
import { parseOptions } from '../../model/options.ts';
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

const MAX_BATCH_FACTS = 4000;
const MAX_NAMED_FAILURES = 5;

/**
 * Reads files, folders and `-` (standard input), whatever their format. `files` fills as `facts` is consumed.
 * A path that cannot be read is an error, thrown once the other paths have been read.
 */
export function readFiles(
  paths: string[],
  options: ReadOptions = {},
  onProgress?: (progress: ReadProgress) => void,
  helpers = new Helpers(),
): { facts: AsyncIterable<Fact[]>; files: FileReport[]; progress: ShareRead } {
  const progress = new ShareRead();
  const facts: Fact[] = [];
  const links = new LateLinks(facts);
  const run: Run = {
    options: parseOptions(readOptions, options),
    facts,
    files: [],
    links,
    rowNumbers: new RowNumbers(),
    archiveOwners: new Map(),
    samples: new Samples(),
    helpers,
    progress,
  };
  return { facts: batches(paths, run, onProgress), files: run.files, progress };
}

async function* batches(paths: string[], run: Run, onProgress?: (progress: ReadProgress) => void) {
  const { facts } = run;
  const inputs = await Promise.all(paths.map((path) => listInputs(path, onProgress)));
  run.progress?.expect(inputs.flat());
  const failures: string[] = [];
  try {
    for (const [index, path] of paths.entries()) {
      for await (const _ of readPath(path, inputs[index], run, failures)) {
        releaseLinks(run, false);
        if (facts.length >= MAX_BATCH_FACTS / 4) yield* drain(facts);
      }
    }
  } finally {
    run.helpers?.close();
  }
  releaseLinks(run, true);
  run.samples?.write();
  yield* drain(facts);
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

function* drain(facts: Fact[]): Generator<Fact[]> {
  const all = facts.splice(0);
  for (let start = 0; start < all.length; start += MAX_BATCH_FACTS) {
    yield all.slice(start, start + MAX_BATCH_FACTS);
  }
}
