import { type Command, Option } from 'commander';
import type { z } from 'zod';
import { flagOf } from '../catalogue/command-line.ts';
import { type OptionShape, shapeOf, textConverter } from '../catalogue/text-options.ts';
import { SwaygraphError } from '../model/errors.ts';
import { parseOptions } from '../model/options.ts';

export interface Flags<Schema extends z.ZodObject> {
  /** Typed, but neither checked nor filled with defaults. */
  given(): Record<string, unknown>;
  /** Checked, with defaults. `others` are options that came as arguments. */
  parse(others?: object): z.output<Schema>;
}

interface FlagSettings {
  heading?: string;
  /** Options that are arguments rather than flags. */
  except?: string[];
}

/** Gives the command a `--kebab-case` flag for each option of the schema. */
export function addFlags<Schema extends z.ZodObject>(
  command: Command,
  schema: Schema,
  { heading, except = [] }: FlagSettings = {},
): Flags<Schema> {
  const names = Object.keys(schema.shape).filter((name) => !except.includes(name));
  for (const name of names) {
    for (const option of optionsFor(flagOf(name), shapeOf(schema.shape[name]))) {
      command.addOption(heading ? option.helpGroup(heading) : option);
    }
  }
  const given = () => {
    const texts = names
      .map((name) => [name, command.getOptionValue(name)])
      .filter(([, text]) => text !== undefined);
    return textConverter(schema)(Object.fromEntries(texts));
  };
  return {
    given,
    parse(others) {
      try {
        return parseOptions(schema, { ...given(), ...others });
      } catch (error) {
        const asFlag = (name: string) => (names.includes(name) ? flagOf(name) : name);
        throw new SwaygraphError('usage', (error as Error).message.replace(/(?<=^|; )\w+(?=[:.])/g, asFlag));
      }
    },
  };
}

/** The command of that name below `parent`, made if need be. */
export function commandGroup(parent: Command, name: string, description: string): Command {
  return (
    parent.commands.find((command) => command.name() === name) ??
    parent.command(name).description(description)
  );
}

function optionsFor(
  flag: string,
  { type, isList, choices, defaultValue, description = '' }: OptionShape,
): Option[] {
  if (type === 'boolean') {
    const opposite = new Option(flag.replace('--', '--no-'), `The opposite of ${flag}, which is the default`);
    return [new Option(flag, description), opposite.hideHelp(defaultValue !== true)];
  }
  const hasDefault = defaultValue !== undefined && String(defaultValue) !== '';
  const notes = [choices?.join(', '), hasDefault && `default: ${defaultValue}`].filter(Boolean).join('; ');
  const value = `<${choices ? 'name' : type}${isList ? ',…' : ''}>`;
  const option = new Option(`${flag} ${value}`, notes ? `${description} (${notes})` : description);
  return [isList ? option.argParser((text, earlier: string[] = []) => [...earlier, text]) : option];
}
