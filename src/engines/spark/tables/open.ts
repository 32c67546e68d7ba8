import { SwaygraphError } from '../../../model/errors.ts';
import { errorClassOf } from '../connect/failures.ts';
import type { Relation } from '../connect/messages.ts';
import { TABLES, TABLES_VERSION, type TableName } from './schema.ts';

const OPTIONAL: TableName[] = ['follows', 'likes', 'answers'];

export function isTable(name: string): name is TableName {
  return Object.hasOwn(TABLES, name);
}

/** With the schema given, Spark runs no job to find it, and a column that the files lack reads as NULL. */
export async function openTable(
  data: string,
  table: TableName,
  bind: (relation: Relation) => Promise<void>,
): Promise<void> {
  const columns = Object.entries({ ...TABLES[table], platform: 'STRING' });
  const schema = columns.map(([name, type]) => `${name} ${type}`).join(', ');
  // Spark reads a path as a glob.
  const path = `${data.replace(/\/+$/, '').replace(/[*?[\]{}\\]/g, '\\$&')}/${table}`;
  try {
    await bind({ read: { dataSource: { format: 'parquet', schema, paths: [path] } } });
  } catch (error) {
    if (errorClassOf(error) !== 'PATH_NOT_FOUND') throw error;
    if (OPTIONAL.includes(table)) return bind({ localRelation: { schema } });
    throw new SwaygraphError(
      'input',
      `Spark finds no table ${table} in ${data}. Write the tables with \`export --format parquet\`, ` +
        'and give --data their folder as the cluster sees it.',
    );
  }
}

/** The row of sql/tables/table-check.sql. */
export interface TableCheck {
  version: number | null;
  usersLackKey: boolean | null;
  postsLackKey: boolean | null;
}

export function checkTables(data: string, { version, usersLackKey, postsLackKey }: TableCheck): void {
  const refuse = (cause: string) =>
    new SwaygraphError('input', `Cannot use the tables in ${data}: ${cause}.`);
  if (version === null) throw refuse('meta has no row with a version');
  if (version > TABLES_VERSION)
    throw refuse(
      `they are of version ${version}, and this swaygraph reads up to ${TABLES_VERSION}. Upgrade it`,
    );
  if (usersLackKey || postsLackKey)
    throw refuse(`${usersLackKey ? 'users' : 'posts'} needs a column key, whose values read platform:id`);
}
