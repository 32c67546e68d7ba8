import type { z } from 'zod';
import type { Report, RunContext } from '../analyses/report.ts';
import type { Corpus } from '../corpus/corpus.ts';

export type AnyReport = Report<object, object>;

/** One entry of the catalogue. Its command, routes, OpenAPI operations and validation all come from this. */
export interface Analysis<Options extends z.ZodObject = z.ZodObject, Result extends AnyReport = AnyReport> {
  /** The command. Two words make a subcommand, as in `evaluate recommend`. */
  name: string;
  summary: string;
  /** The option that is the command's argument, and `{subject}` in a route. The schema says if it is required. */
  subject?: string;
  /** Below `/v1`. */
  routes: string[];
  options: Options;
  report: z.ZodObject;
  /** Options that HTTP refuses, such as the path of a file. */
  localOnly?: string[];
  /** The service runs each lane on a thread of its own, which keeps the lane's indexes and models. */
  lane: string;
  /** Imports the code on first use, so that a command loads only what it runs. */
  load(): Promise<AnalysisFunction<z.output<Options>, Result>>;
  /** The rows as the terminal shows them. Without this it shows their plain fields. */
  table?(report: NoInfer<Result>): object[];
  /** Lines for the terminal, above the table. */
  headline?(report: NoInfer<Result>): string[];
}

type AnalysisFunction<Options, Result> = (
  corpus: Corpus,
  options: Options,
  context: RunContext,
) => Result | Promise<Result>;

/** An entry that remembers its own types, so that the compiler checks each call of `Engine.ask`. */
export type TypedAnalysis<Name, Options, Result> = Analysis & { name: Name; types?: [Options, Result] };

/** Checks that an entry's schema, function and table agree. */
export function defineAnalysis<
  const Name extends string,
  Options extends z.ZodObject,
  Result extends AnyReport,
>(analysis: Analysis<Options, Result> & { name: Name }) {
  return analysis as unknown as TypedAnalysis<Name, z.input<Options>, Result>;
}
