// A whole graph as the files that Neo4j's offline importer takes. Nodes carry their final ids, which spares it a sort.
import { join } from 'node:path';
import { CsvFile, type LateRow } from './csv-file.ts';

export interface WrittenFile {
  kind: 'nodes' | 'relationships';
  /** The label or the type. */
  name: string;
  file: string;
  rows: number;
  late: LateRow[];
}

export class GraphFiles {
  /** In the order of their ids, and without those that have no rows. */
  readonly written: WrittenFile[] = [];
  hasEmptyLists = false;
  /** Inside a value. The importer must then parse each file on one thread. */
  hasLineBreaks = false;
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  count(kind: WrittenFile['kind']): number {
    return this.written.reduce((sum, file) => sum + (file.kind === kind ? file.rows : 0), 0);
  }

  /** `write` begins each row with the next id. Returns the first. */
  nodes(label: string, columns: string[], write: (next: () => CsvFile) => void): number {
    const first = this.count('nodes');
    this.add('nodes', label, columns, (csv) => write(() => csv.begin(first + csv.rows)));
    return first;
  }

  relationships(type: string, columns: string[], write: (csv: CsvFile) => void): void {
    this.add('relationships', type, columns, write);
  }

  private add(kind: WrittenFile['kind'], name: string, columns: string[], write: (csv: CsvFile) => void) {
    const file = `${name}.csv`;
    const csv = new CsvFile(join(this.folder, file), kind === 'nodes' ? ':ID' : ':START_ID,:END_ID', columns);
    try {
      write(csv);
    } finally {
      csv.close();
    }
    this.hasEmptyLists ||= csv.hasEmptyLists;
    this.hasLineBreaks ||= csv.hasLineBreaks;
    if (csv.rows > 0) this.written.push({ kind, name, file, rows: csv.rows, late: csv.late });
  }
}
