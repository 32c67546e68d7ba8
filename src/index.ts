// The library. docs/library.md shows it in use.
// neo4j-driver's types need this library, whatever the target of the program that imports ours.
/// <reference lib="esnext.disposable" preserve="true" />

export * from './analyses/cascades/index.ts';
export * from './analyses/communities/index.ts';
export * from './analyses/coordination/index.ts';
export * from './analyses/discussions/index.ts';
export * from './analyses/overview/index.ts';
export * from './analyses/people/index.ts';
export * from './analyses/pregel/index.ts';
export * from './analyses/query/index.ts';
export * from './analyses/reach/index.ts';
export type { PostRow, Report, RunContext, UserRow } from './analyses/report.ts';
export * from './analyses/text/index.ts';
export * from './analyses/topics/index.ts';
export * from './analyses/trends/index.ts';
export { corpusFromRecords } from './corpus/builder.ts';
export type { Corpus } from './corpus/corpus.ts';
export {
  corpusFromFiles,
  type FileOptions,
  type ImportOptions,
  type ImportReport,
  inspectFiles,
} from './dataset/files.ts';
export * from './engines/graphology/index.ts';
export { type Graph, openGraph } from './graph.ts';
export type { LabelReport } from './labelling/label.ts';
export type { CollectRequest } from './live/collect/index.ts';
export type { CollectProgress, CollectReport } from './live/collect/schemas.ts';
export { type ErrorKind, SwaygraphError } from './model/errors.ts';
export type { ImportEntry, UndoReport } from './model/imports.ts';
export type {
  AccountRecord,
  AnswerRecord,
  DeleteRecord,
  FollowRecord,
  LabelRecord,
  LikeRecord,
  MarkRecord,
  PostRecord,
  SocialRecord,
  Stance,
  UserRecord,
} from './model/records.ts';
export * from './output/report/index.ts';
export type { FileReport } from './sources/files/index.ts';
export type { Connection } from './store/store.ts';
