// What is too large to ship is fetched by the user's own Maven and npm, so their mirrors and proxies apply.
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { runProgram } from './processes.ts';

const MANAGERS = {
  mvn: { name: 'Maven', failure: /\[ERROR\] (.+)/ },
  npm: { name: 'npm', failure: /^npm (?:error|ERR!) (?!code |errno |syscall )(.+)/m },
};
type Manager = keyof typeof MANAGERS;

export function runManager(manager: Manager, args: string[], cwd?: string) {
  // On Windows both are batch files, which only a shell can run.
  return runProgram(manager, args, { cwd, shell: process.platform === 'win32' });
}

export function isInstalled(manager: Manager): Promise<boolean> {
  return runManager(manager, ['-v']).then(
    () => true,
    () => false,
  );
}

/** Runs the manager in `folder`. A failure names `what`, and gives the manager's own reason. */
export async function fetchWith(
  manager: Manager,
  args: string[],
  folder: string,
  what: string,
): Promise<void> {
  const { name, failure } = MANAGERS[manager];
  await runManager(manager, args, folder).catch((error) => {
    const said = failure.exec(`${error.stdout}\n${error.stderr}`)?.[1] ?? messageOf(error);
    const reason = error.code === 'ENOENT' ? `\`${manager}\` is not installed` : said;
    throw new SwaygraphError('unavailable', `${name} could not fetch ${what}: ${reason}`);
  });
}
