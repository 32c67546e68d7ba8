import { expect } from 'vitest';
import { openEngine } from '../../../src/engines/engine.ts';

/** The value as JSON, where any number matches one within rounding error. */
export function nearly(value) {
  return JSON.parse(JSON.stringify(value), (_, part) =>
    typeof part === 'number' && !Number.isInteger(part)
      ? expect.closeTo(part, 8 - Math.log10(1 + Math.abs(part)))
      : part,
  );
}

/** The answer as a caller gets it, or the error. */
export function outcomeOf(engine, name, options) {
  return engine.ask(name, options).then(
    (report) => JSON.parse(JSON.stringify(report)),
    ({ kind, message }) => ({ kind, message }),
  );
}

/** Asks Spark, which has neither Neo4j nor a corpus to turn to. */
export async function askOnce(settings, name, options = {}) {
  const engine = await openEngine(
    'spark',
    () => Promise.reject(new Error('No dataset may be opened')),
    settings,
  );
  return engine.ask(name, options).finally(() => engine.close());
}
