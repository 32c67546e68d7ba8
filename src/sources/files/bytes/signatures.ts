import { FileError } from '../errors.ts';

export type Compression = 'gzip' | 'zstd' | 'bzip2' | 'xz';
type Container = 'zip' | 'tar' | 'parquet' | 'car';

/** Matched against the first bytes, in hexadecimal. */
const KINDS: [Compression | Container, RegExp][] = [
  ['zip', /^504b(?:0304|0506)/],
  ['parquet', /^5041523115/],
  ['gzip', /^1f8b/],
  ['zstd', /^(?:28b52ffd|5.2a4d18)/],
  ['bzip2', /^425a683.(?:314159|177245)/],
  ['xz', /^fd377a585a/],
  // A length, and then a map that starts with "roots".
  ['car', /^..a265726f6f7473/],
];

const REFUSED: [RegExp, string][] = [
  [/^d0cf11e0/, 'it is an old or password-protected Excel workbook: save it as .xlsx or CSV'],
  [
    /^53514c6974652066/,
    'it is a SQLite database: pipe a table in, as in "sqlite3 -json FILE \'select * from TABLE\' | swaygraph import -"',
  ],
  [/^(?:377abcaf|526172211a)/, 'it is a 7z or RAR archive: unpack it first'],
  [/^(?:580a0000|524458[23]..0a)/, 'it is an R data file: save it from R as CSV'],
];

export function kindOf(head: Buffer): Compression | Container | 'text' {
  const start = head.toString('hex', 0, 8);
  if (head.toString('latin1', 257, 262) === 'ustar') return 'tar';
  const refusal = REFUSED.find(([signature]) => signature.test(start));
  if (refusal) throw new FileError(refusal[1]);
  return KINDS.find(([, signature]) => signature.test(start))?.[0] ?? 'text';
}
