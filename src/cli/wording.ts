// Hints in a message, as what to type in a shell.
import { catalogue } from '../catalogue/index.ts';
import { reword } from '../model/wording.ts';
import { flagOf } from './flags.ts';

/** `options` are those of the running command. `from` are its files, which a suggested command needs too. */
export function forTerminal(message: string, options: string[] = [], from: string[] = []): string {
  return reword(message, {
    option: (name, value) =>
      value !== undefined ? flagWith(name, value) : options.includes(name) ? flagOf(name) : undefined,
    analysis(name, given) {
      const analysis = catalogue.find((entry) => entry.name === name);
      if (!analysis) return undefined;
      const words = Object.entries(given).map(([option, value]) =>
        option === analysis.subject ? subjectWord(String(value)) : flagWith(option, String(value)),
      );
      const files = from.length > 0 ? ['--from', ...from.map(shellWord)] : [];
      return ['swaygraph', name, ...words, ...files].join(' ');
    },
  });
}

function flagWith(name: string, value: string): string {
  if (value === 'true') return flagOf(name);
  return value === 'false' ? flagOf(name).replace('--', '--no-') : `${flagOf(name)} ${shellWord(value)}`;
}

/** A leading space keeps a query such as `-rain` from being read as a flag. */
function subjectWord(value: string): string {
  return shellWord(value.startsWith('-') ? ` ${value}` : value);
}

function shellWord(value: string): string {
  return /^[\w@%+=:,./-]+$/.test(value) ? value : `'${value.replaceAll("'", `'\\''`)}'`;
}
