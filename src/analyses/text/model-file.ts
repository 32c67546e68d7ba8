// A model on disk is gzipped JSON.

import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { packageFile } from '../../runtime/package-files.ts';
import type { Task } from './schemas.ts';

const FORMAT = 'swaygraph-model';
/** Weights mean nothing without the features that they were trained on, so new features need a new version. */
const VERSION = 1;
const MAX_MODEL_BYTES = 256 * 2 ** 20;

const header = z.object({ format: z.literal(FORMAT), version: z.int(), task: z.string() });

export function shippedModelPath(task: Task): string {
  return packageFile(`models/${task}-en.model`);
}

function unpack(path: string): unknown {
  let packed: Buffer;
  try {
    const file = statSync(path);
    if (!file.isFile() || file.size > MAX_MODEL_BYTES) return undefined;
    packed = readFileSync(path);
  } catch (cause) {
    throw new SwaygraphError('input', `Cannot read the model ${path}: ${messageOf(cause)}`, { cause });
  }
  try {
    return JSON.parse(gunzipSync(packed, { maxOutputLength: MAX_MODEL_BYTES }).toString());
  } catch {
    return undefined;
  }
}

function readModel<Model>(path: string, task: Task, schema: z.ZodType<Model>): Model {
  const refusal = (cause: string) => new SwaygraphError('input', `${path} ${cause}`);
  const content = unpack(path);
  const { data: found } = header.safeParse(content);
  if (!found) throw refusal('is not a swaygraph model; make one with `swaygraph train`');
  if (found.version !== VERSION) {
    const remedy = found.version > VERSION ? 'upgrade swaygraph' : 'train it again';
    throw refusal(`has model format ${found.version}, and this swaygraph reads ${VERSION}: ${remedy}`);
  }
  if (found.task !== task) throw refusal(`is a model of ${JSON.stringify(found.task)}, not of "${task}"`);
  const { data: model } = schema.safeParse(content);
  if (!model) throw refusal('is damaged: train it again');
  return model;
}

/** Reads a task's models, the shipped one by default. The last one is kept until its file changes. */
export function modelLoader<Model>(task: Task, schema: z.ZodType<Model>): (path?: string) => Model {
  let shipped: Model | undefined;
  let last: { stamp: string; model: Model } | undefined;
  return (path) => {
    if (path === undefined) {
      shipped ??= readModel(shippedModelPath(task), task, schema);
      return shipped;
    }
    const file = existsSync(path) ? statSync(path) : undefined;
    const stamp = `${path} ${file?.ino} ${file?.mtimeMs}`;
    if (last?.stamp !== stamp) last = { stamp, model: readModel(path, task, schema) };
    return last.model;
  };
}

/** A mistyped path must not cost anyone their data, so only a model is ever replaced. */
export function checkModelTarget(path: string): void {
  if (existsSync(path) && !header.safeParse(unpack(path)).success) {
    throw new SwaygraphError('conflict', `${path} exists and is not a model, so it will not be replaced`);
  }
  if (!existsSync(dirname(path)))
    throw new SwaygraphError('input', `There is no folder ${dirname(path)} for the model`);
}

/** Replaces the file in one step, so that a failure leaves the old model whole. */
export function writeModel<Model>(
  path: string,
  task: Task,
  schema: z.ZodType<Model, object>,
  model: Model,
): void {
  checkModelTarget(path);
  const content = JSON.stringify({
    format: FORMAT,
    version: VERSION,
    task,
    ...schema.encode(model as never),
  });
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, gzipSync(content, { level: 9 }));
    renameSync(draft, path);
  } catch (cause) {
    rmSync(draft, { force: true });
    throw new SwaygraphError('input', `Cannot write the model ${path}: ${messageOf(cause)}`, { cause });
  }
}
