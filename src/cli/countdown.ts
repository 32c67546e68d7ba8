import type { Wait } from '../sources/networks/api/client.ts';
import type { Session } from './session.ts';
import { showProgress } from './terminal.ts';

const TICK_MS = 250;

/** Shows the seconds that are left of a wait for a rate limit, until it is told that the wait is over. */
export function countdown(session: Session): (wait: Wait | undefined) => void {
  let timer: NodeJS.Timeout | undefined;
  session.onEnd(() => clearInterval(timer));
  return (wait) => {
    clearInterval(timer);
    if (!wait) return;
    const secondsLeft = () => Math.max(0, Math.ceil((wait.untilMs - Date.now()) / 1000));
    timer = setInterval(
      () => showProgress(`The rate limit of ${wait.host} lifts in ${secondsLeft()} s`),
      TICK_MS,
    );
  };
}
