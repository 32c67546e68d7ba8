// Commands, and the hints in a message, as what to type in a POSIX shell.
import { reword } from '../model/wording.ts';
import { catalogue } from './index.ts';
import { BOOLEANS } from './text-options.ts';

/** `options` are those of the running command. `from` are its files, which a suggested command needs too. */
export function forTerminal(message: string, options: string[] = [], from: string[] = []): string {
  return reword(message, {
    option: (name, value) =>
      value !== undefined
        ? flagWith(name, BOOLEANS.get(value) ?? value)
        : options.includes(name)
          ? flagOf(name)
          : undefined,
    analysis(name, given) {
      const analysis = catalogue.find((entry) => entry.name === name);
      return analysis && commandLine(name, given, analysis.subject, from);
    },
  });
}

/** The option named `subject` is the command's argument. */
export function commandLine(name: string, options: object, subject?: string, from: string[] = []): string {
  const words = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([option, value]) => (option === subject ? subjectWord(String(value)) : flagWith(option, value)));
  const files = from.map((path) => shellWord(/^-./.test(path) ? `./${path}` : path));
  return ['swaygraph', name, ...words, ...(files.length > 0 ? ['--from', ...files] : [])].join(' ');
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function flagWith(name: string, given: unknown): string {
  const value = String(given);
  if (given === true) return flagOf(name);
  if (given === false) return flagOf(name).replace('--', '--no-');
  return `${flagOf(name)}${value.startsWith('-') ? '=' : ' '}${shellWord(value)}`;
}

/** A leading space keeps a query such as `-rain` from being read as a flag. */
function subjectWord(value: string): string {
  return shellWord(value.startsWith('-') ? ` ${value}` : value);
}

function shellWord(value: string): string {
  return /^[\w@%+=:,./-]+$/.test(value) ? value : `'${value.replaceAll("'", `'\\''`)}'`;
}
