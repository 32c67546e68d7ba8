import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Request } from 'express';
import type { Dataset } from '../dataset/dataset.ts';
import type { FileOptions, ImportReport } from '../dataset/files.ts';
import { MAX_UPLOAD_BYTES, TOO_LARGE } from '../model/client-contract.ts';
import { SwaygraphError } from '../model/errors.ts';
import type { FileReport } from '../sources/files/index.ts';
import { HttpProblem } from './problems.ts';

/**
 * Imports a request's body by way of a temporary file, as zip and Parquet cannot be read in order.
 * Without a dataset it is only inspected.
 * `name` stands for that file in the report and in errors, and is never part of a path.
 */
export async function importUpload(
  request: Request,
  into: Dataset | undefined,
  name: string,
  options: FileOptions,
): Promise<ImportReport> {
  if (Number(request.headers['content-length']) > MAX_UPLOAD_BYTES) throw new HttpProblem(413, TOO_LARGE);
  const { importFiles, inspectFiles } = await import('../dataset/files.ts');
  const folder = await mkdtemp(join(tmpdir(), 'swaygraph-upload-'));
  const path = join(folder, 'upload');
  const named = (text: string) => text.replaceAll(path, () => name);
  const renamed = (file: FileReport) => ({
    ...file,
    file: named(file.file),
    warnings: file.warnings.map(named),
  });
  try {
    await pipeline(boundedBody(request), createWriteStream(path));
    const reading = { ...options, onFile: (file: FileReport) => options.onFile?.(renamed(file)) };
    const report = await (into
      ? importFiles(into, [path], { ...reading, source: name })
      : inspectFiles([path], reading));
    return { ...report, files: report.files.map(renamed) };
  } catch (error) {
    throw error instanceof SwaygraphError ? new SwaygraphError(error.kind, named(error.message)) : error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The connection outlives a refusal, so that the caller can be told why. */
async function* boundedBody(request: Request): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > MAX_UPLOAD_BYTES) throw new HttpProblem(413, TOO_LARGE);
    yield chunk;
  }
}
