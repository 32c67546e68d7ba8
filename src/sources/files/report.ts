export interface FileProblem {
  /** In a workbook or a Parquet file, the row. */
  line: number;
  cause: string;
}

export interface FileReport {
  /** A member of an archive is `archive.zip/member`. */
  file: string;
  format: string;
  /** Lines, table rows, or the items of arrays, pages and threads. */
  rows: number;
  /** Reposts included; repeats and context left out. */
  posts: number;
  /** The users, posts, follows and other records that the rows gave. */
  records: number;
  /** Rows that could not be read. */
  skipped: number;
  /** The first few skipped rows. */
  problems: FileProblem[];
  /** What may be wrong or missing in the result. */
  warnings: string[];
  /** Why the number of posts differs from the number of rows. */
  notes: string[];
}

export interface ReadProgress {
  file: string;
  /** As stored, so before decompression. */
  bytesRead: number;
  totalBytes?: number;
}

export function emptyReport(file: string): FileReport {
  return {
    file,
    format: 'unknown',
    rows: 0,
    posts: 0,
    records: 0,
    skipped: 0,
    problems: [],
    warnings: [],
    notes: [],
  };
}
