import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { countPosts } from '../post-count.ts';
import { type Connection, Store, withStore } from '../store.ts';
import type { StudyHost } from './host.ts';
import { DEFAULT_STUDY, isStudyName, type Study } from './study.ts';

/** Keeps the studies apart from the server's other databases, which are never listed or dropped. */
const PREFIX = 'swaygraph-';

/** A database's name may hold a dot, but no underscore. */
export function databaseOf(connection: Connection, { name }: Study): Connection {
  return name === DEFAULT_STUDY
    ? connection
    : { ...connection, database: PREFIX + name.replaceAll('_', '.') };
}

/** Studies on the user's own server: a database each. */
export class DatabaseStudies implements StudyHost {
  readonly uri: string;
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.uri = connection.uri;
    this.connection = connection;
  }

  async names(): Promise<string[]> {
    // A cluster has a row for each member.
    const rows = await this.administer<{ name: string }>('SHOW DATABASES YIELD name RETURN DISTINCT name');
    return rows
      .filter(({ name }) => name.startsWith(PREFIX))
      .map(({ name }) => name.slice(PREFIX.length).replaceAll('.', '_'))
      .filter((name) => isStudyName(name) && name !== DEFAULT_STUDY);
  }

  async create(study: Study): Promise<void> {
    const { database } = databaseOf(this.connection, study);
    try {
      await this.administer(`CREATE DATABASE \`${database}\` IF NOT EXISTS WAIT`);
    } catch (error) {
      if (!(error instanceof SwaygraphError) || error.kind === 'unavailable') throw error;
      const lines = [
        `The study ${study.name} needs a database of its own, and the server of NEO4J_URI will not create one.`,
        `Neo4j Community and Aura hold only one. Unset NEO4J_URI to keep the study on this machine, or give it a server of its own. On Neo4j Enterprise, an administrator can create the database \`${database}\`.`,
        messageOf(error).split('\n')[0],
      ];
      throw new SwaygraphError('conflict', lines.join('\n'), { cause: error });
    }
  }

  async open(study: Study): Promise<Store> {
    return new Store(databaseOf(this.connection, study), { study });
  }

  countPosts(study: Study): Promise<number> {
    return withStore(databaseOf(this.connection, study), countPosts);
  }

  async drop(study: Study): Promise<void> {
    await this.administer(`DROP DATABASE \`${databaseOf(this.connection, study).database}\` IF EXISTS WAIT`);
  }

  private administer<Row>(command: string): Promise<Row[]> {
    return withStore({ ...this.connection, database: 'system' }, (system) =>
      system.query<Row>(command, {}, { write: true }),
    );
  }
}
