// Everything that the CLI shows passes through here, so that no post can move the cursor or reorder a line.
const CONTROLS = /[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const REDRAW_MS = 100;
const LOG_EVERY_MS = 5000;
const BAR_WIDTH = 20;

let progressShown = false;
let progressAtMs = performance.now();

export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(CONTROLS, '\ufffd');
}

/** JSON that means the same, with the controls that `JSON.stringify` lets through escaped. */
export function printableJson(value: unknown, indent = 2): string {
  const escaped = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, indent).replace(CONTROLS, escaped);
}

/** A result, on standard output. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${printable(text)}\n`);
}

/** The same for JSON, which may be long and need be searched only once. */
export function printJson(value: unknown): void {
  clearProgress();
  process.stdout.write(`${printableJson(value)}\n`);
}

/** Anything else, on standard error. */
export function notice(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}

export function warn(text: string): void {
  notice(`warning: ${text}`);
}

/** One line that redraws itself on a terminal; elsewhere, a line every few seconds. `done` runs from 0 to 1. */
export function showProgress(task: string, done?: number): void {
  const { isTTY, columns = 80 } = process.stderr;
  if (performance.now() - progressAtMs < (isTTY ? REDRAW_MS : LOG_EVERY_MS)) return;
  progressAtMs = performance.now();
  const share = Math.min(done ?? 0, 1);
  const bar = isTTY ? `${'█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} ` : '';
  const line = printable(
    `${done === undefined ? '' : `${bar}${Math.floor(share * 100)}% `}${task}`,
  ).replaceAll('\n', ' ');
  process.stderr.write(isTTY ? `\r\x1b[K${line.slice(0, (columns || 80) - 1)}` : `${line}\n`);
  progressShown = isTTY;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}
