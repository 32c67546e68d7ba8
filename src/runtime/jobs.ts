// Calls of exported functions on another thread, checked by the compiler as if they were made here.

/** With a `corpus`, that is the function's first argument and a `RunContext` its last. */
export interface Job<Result = unknown> {
  /** Below `src/`, such as `service/render`. */
  module: string;
  name: string;
  args: unknown[];
  corpus?: object;
  onProgress?(task: string, done?: number): void;
  /** Never set: it carries the type of the job's value. */
  result?: Result;
}

type Arguments<Run> = Run extends (...args: infer All) => unknown ? All : never;
type ResultOf<Run> = Run extends (...args: never) => infer Result ? Awaited<Result> : never;
type CorpusAndInput<Run> =
  Arguments<Run> extends [infer Corpus, infer Input, ...unknown[]]
    ? [corpus: Corpus & object, input: Input]
    : never;

/** `jobsIn<typeof import('./render.ts')>('service/render')` names a module without loading it on this thread. */
export function jobsIn<Exports>(module: string) {
  return {
    call<Name extends keyof Exports & string>(
      name: Name,
      ...args: Arguments<Exports[Name]>
    ): Job<ResultOf<Exports[Name]>> {
      return { module, name, args };
    },
    /** For a function of a corpus and one input. The thread keeps the corpus, and its indexes, between jobs. */
    callWithCorpus<Name extends keyof Exports & string>(
      name: Name,
      ...[corpus, input]: CorpusAndInput<Exports[Name]>
    ): Job<ResultOf<Exports[Name]>> {
      return { module, name, args: [input], corpus };
    },
  };
}
