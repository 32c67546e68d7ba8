import type { Command } from 'commander';
import { type Engine, engineOption, engineSettings, openEngine } from '../engines/engine.ts';
import { SwaygraphError } from '../model/errors.ts';
import { addFlags } from './flags.ts';
import type { Session } from './session.ts';

/** Gives the command `--engine` and the engines' settings. Returns a function that opens the chosen engine. */
export function addEngineFlags(command: Command): (session: Session) => Promise<Engine> {
  const flags = addFlags(command, engineSettings.extend({ engine: engineOption }), { heading: 'Engine:' });
  return async (session) => {
    const { engine: name, ...settings } = flags.parse();
    if (name === 'cypher' && command.getOptionValue('from')) {
      throw new SwaygraphError(
        'usage',
        '--engine cypher runs in Neo4j, so it cannot take --from. Import the files.',
      );
    }
    if (name !== 'spark' && Object.keys(settings).length > 0) {
      throw new SwaygraphError('usage', '--spark-url and --data go with --engine spark.');
    }
    if (settings.data && command.getOptionValue('from')) {
      throw new SwaygraphError('usage', 'Give either --data or --from.');
    }
    // Work on another server must be told to stop; local work ends with the process.
    if (name !== 'local' && !(name === 'graphology' && command.getOptionValue('from')))
      session.interruptible();
    const engine = await openEngine(name, () => session.dataset(), settings);
    session.onEnd(() => engine.close?.());
    return engine;
  };
}
