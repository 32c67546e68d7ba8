import { openEngine } from '../../../src/engines/engine.ts';

/** Asks Spark, which has neither Neo4j nor a corpus to turn to. */
export async function askOnce(settings, name, options = {}) {
  const engine = await openEngine(
    'spark',
    () => Promise.reject(new Error('No dataset may be opened')),
    settings,
  );
  return engine.ask(name, options).finally(() => engine.close());
}
