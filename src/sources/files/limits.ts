const MIB = 2 ** 20;

/** One line, or one JSON value. Parsing takes several times as much memory. */
export const MAX_VALUE_CHARACTERS = 32 * MIB;
/** One row of a CSV file. */
export const MAX_ROW_CHARACTERS = MIB;
/** Of JSON or XML. */
export const MAX_NESTING = 1000;
/** Archives and compressed files inside one another. */
export const MAX_WRAPPERS = 4;
/** Real exports shrink at most about fifty times. */
export const MAX_EXPANSION_RATIO = 500;
/** Small files may expand by any ratio. */
export const FREE_EXPANSION_BYTES = 16 * MIB;
/** What must be held whole: a workbook's table of texts, a Parquet row group, or a CAR file. */
export const MAX_BLOCK_BYTES = 256 * MIB;

export function inMebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
