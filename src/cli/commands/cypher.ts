import { existsSync, readFileSync } from 'node:fs';
import { text as readText } from 'node:stream/consumers';
import type { Command } from 'commander';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { packageFile } from '../../runtime/package-files.ts';
import { splitStatements } from '../../store/statements.ts';
import { addFlags } from '../flags.ts';
import { outputOptions, printReport } from '../output.ts';
import { withSession } from '../session.ts';

export function addCypherCommand(program: Command): void {
  const command = program
    .command('cypher')
    .description('Run a Cypher query or file')
    .argument(
      '<query>',
      'A query, a file, the name of a shipped query such as influencers, or - for standard input',
    )
    .option(
      '--param <name=value>',
      'A parameter, read as JSON where it is JSON; may be repeated',
      addParameter,
    );
  const output = addFlags(command, outputOptions);
  command.action(async (query: string, { param = {} }) => {
    const { format } = output.parse();
    const script = await scriptOf(query);
    await withSession({}, async (session) => {
      const store = await session.store();
      const options = { ...(await store.defaultParameters(script)), ...param };
      const how = { write: true, signal: session.interruptible() };
      let results: object[] = [];
      for (const statement of splitStatements(script)) results = await store.query(statement, options, how);
      await printReport({ results, options, warnings: [] }, format);
    });
  });
}

async function scriptOf(query: string): Promise<string> {
  if (query === '-') return readText(process.stdin);
  const name = /^(?:cypher\/)?([\w-]+)(?:\.cypher)?$/.exec(query)?.[1];
  const path = [query, name && packageFile(`cypher/${name}.cypher`)].find(
    (candidate) => candidate && existsSync(candidate),
  );
  if (path) return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  if (/\s/.test(query)) return query;
  throw new SwaygraphError('input', `${quote(query)} is neither a query nor a file.`);
}

function addParameter(pair: string, earlier: object = {}): object {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
  if (!name) throw new SwaygraphError('usage', `--param takes name=value, not ${quote(pair)}.`);
  return { ...earlier, [name]: parameterValue(value) };
}

function parameterValue(text: string): unknown {
  // A number this long is an id, and ids are strings.
  if (/^\d{16,}$/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
