import { FileError } from '../errors.ts';

export type Compression = 'gzip' | 'zstd' | 'bzip2';

/** Matched against the first bytes, in hexadecimal. */
const KINDS: [Compression | 'zip' | 'parquet', RegExp][] = [
  ['zip', /^504b(?:0304|0506)/],
  ['parquet', /^5041523115/],
  ['gzip', /^1f8b/],
  ['zstd', /^(?:28b52ffd|5.2a4d18)/],
  ['bzip2', /^425a683.(?:314159|177245)/],
];

const REFUSED: [RegExp, string][] = [
  [/^d0cf11e0/, 'it is an old or password-protected Excel workbook: save it as .xlsx or CSV'],
  [/^fd377a585a/, 'it is compressed with xz: pipe it in, as in "xz -dc FILE | swaygraph import -"'],
  [/^(?:377abcaf|526172211a)/, 'it is a 7z or RAR archive: unpack it first'],
  [/^(?:580a0000|524458[23]..0a)/, 'it is an R data file: save it from R as CSV'],
];

export function kindOf(head: Buffer): Compression | 'zip' | 'parquet' | 'text' {
  const start = head.toString('hex', 0, 8);
  if (head.toString('latin1', 257, 262) === 'ustar')
    throw new FileError('it is a tar archive: unpack it first');
  const refusal = REFUSED.find(([signature]) => signature.test(start));
  if (refusal) throw new FileError(refusal[1]);
  return KINDS.find(([, signature]) => signature.test(start))?.[0] ?? 'text';
}
