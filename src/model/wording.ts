// A message names options and analyses in one form, between backticks. Each front puts them in its reader's words.
import { SwaygraphError } from './errors.ts';

type Value = string | number | boolean;

const OPTION = /`([a-z][a-zA-Z]*)(?:=([^`\s]+))?`/g;
const CALL = /`([a-z][a-z -]*)\((\{.*?\})?\)`/g;

/** `over=interactions`, which a terminal shows as `--over interactions`. Without a value, the name alone. */
export function optionHint(name: string, value?: Value): string {
  return `\`${name}${value === undefined ? '' : `=${value}`}\``;
}

/** A call of an analysis, which a terminal shows as a command and HTTP as a route. */
export function analysisHint(name: string, options?: Record<string, Value>): string {
  return `\`${name}(${options ? JSON.stringify(options).replaceAll('`', '\\u0060') : ''})\``;
}

/** What gives undefined stays as it is. */
export interface Wording {
  option?(name: string, value?: string): string | undefined;
  analysis(name: string, options: Record<string, Value>): string | undefined;
}

export function reword(message: string, wording: Wording): string {
  const shown = (written: string, words?: string) => (words === undefined ? written : `\`${words}\``);
  return message
    .replace(OPTION, (written, name, value) => shown(written, wording.option?.(name, value)))
    .replace(CALL, (written, name, json = '{}') => {
      const options = parsed(json);
      return shown(written, options && wording.analysis(name, options));
    });
}

/** For `catch`: throws the error again, with its message in other words if it is meant for the user. */
export function rethrowReworded(inWords: (message: string) => string): (error: unknown) => never {
  return (error) => {
    throw error instanceof SwaygraphError ? new SwaygraphError(error.kind, inWords(error.message)) : error;
  };
}

/** A message may also quote a user's text that only looks like a hint. */
function parsed(json: string): Record<string, Value> | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
