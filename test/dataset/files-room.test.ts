import { afterEach, expect, test, vi } from 'vitest';
import { corpusFromFiles } from '../../src/dataset/files.ts';
import { scratchFile } from '../support/files.ts';

const GIB = 2 ** 30;

afterEach(() => vi.restoreAllMocks());

test('files that will not fit are refused long before their end, with the way to Spark', async () => {
  const path = scratchFile('follows.txt', '1234567 7654321\n'.repeat(1_000_000));
  let share = 0;
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(2 * GIB);
  vi.spyOn(process.memoryUsage, 'rss').mockImplementation(() => share * 10 * GIB);
  const onProgress = ({ bytesRead, totalBytes }) => (share = bytesRead / totalBytes);
  await expect(corpusFromFiles([path], { onProgress })).rejects.toThrow(/about 10 GiB.*--engine spark/);
  expect(share).toBeLessThan(0.12);
});
