// Where a dataset's posts came from. Names of files and of sources, and a reader's warnings, may name people.
import { basename, isAbsolute } from 'node:path';
import type { Dataset } from '../../dataset/dataset.ts';
import { FilesDataset } from '../../dataset/files-dataset.ts';
import type { FileReport, ReadOptions } from '../../sources/files/index.ts';
import type { Gap } from '../../store/streams.ts';
import { counted, formatDay } from '../display.ts';

/** Plain data, which a worker thread can be sent. */
export interface Provenance {
  study?: string;
  from?: string[];
  read?: ReadOptions;
  /** Where the report is written, for its command. */
  output?: string;
  isPseudonymous: boolean;
  /** A line for each file or import. */
  sources: string[];
  /** When a stream may have missed posts. */
  outages: Gap[];
  warnings: string[];
}

const NOT_REPEATABLE =
  'Some of the data was added to a running service, so the command below does not read it.';

export async function provenanceOf(dataset: Dataset): Promise<Provenance> {
  const { store } = dataset;
  const origin = dataset instanceof FilesDataset ? dataset.origin : undefined;
  const [isPseudonymous, imports, streams] = await Promise.all([
    dataset.isPseudonymous(),
    dataset.imports(),
    store ? import('../../store/streams.ts').then(({ readStreams }) => readStreams(store)) : [],
  ]);
  const named = (source: string, unnamed: string) => (isPseudonymous ? unnamed : withoutFolders(source));
  const files = (origin?.files ?? []).map((file, at) => ({
    ...file,
    file: named(file.file, `File ${at + 1}`),
  }));
  return {
    study: store?.study.name,
    from: origin?.paths,
    read: origin?.read,
    isPseudonymous,
    sources: [
      ...files.map(({ file, format, posts }) => `${file}: ${counted(posts, 'post')}, read as ${format}`),
      ...imports.map(
        ({ id, source, at, posts }) =>
          `${named(source, `Import ${id}`)}: ${counted(posts, 'post')}, stored on ${formatDay(at)}`,
      ),
    ],
    outages: streams.flatMap(({ gaps }) =>
      gaps.map((gap) => (isPseudonymous ? { ...gap, cause: 'a stream was broken off' } : gap)),
    ),
    warnings: [
      ...files.flatMap((file) =>
        warningsOf(file, isPseudonymous).map((warning) => `${file.file}: ${warning}`),
      ),
      ...(!store && imports.length > 0 ? [NOT_REPEATABLE] : []),
    ],
  };
}

function warningsOf({ skipped, warnings }: FileReport, isPseudonymous: boolean): string[] {
  const withheld = `reading it gave ${counted(warnings.length, 'warning')}, which \`swaygraph inspect\` shows.`;
  return [
    ...(skipped > 0 ? [`${counted(skipped, 'row')} could not be read.`] : []),
    ...(isPseudonymous && warnings.length > 0 ? [withheld] : warnings),
  ];
}

/** An import's source may be several paths. */
function withoutFolders(source: string): string {
  return source
    .split(', ')
    .map((path) => (isAbsolute(path) ? basename(path) : path))
    .join(', ');
}
