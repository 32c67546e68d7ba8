// A Bluesky account's repository, as "Export my data" and `getRepo` give it.
import { fromUint8Array as openCar } from '@atcute/car';
import { decode } from '@atcute/cbor';
import { fromUint8Array, isCommit } from '@atcute/repo';
import { objectAt } from '../../networks/payload.ts';
import { damaged } from '../bytes/decompress.ts';
import { FileError } from '../errors.ts';
import type { Bytes } from '../inputs.ts';
import { repositoryRecords } from '../json/bluesky.ts';
import { inMebibytes, MAX_BLOCK_BYTES } from '../limits.ts';
import type { Reading } from '../reading.ts';

const RECORDS_BETWEEN_PAUSES = 1000;

/** Its blocks come in no order, so the whole is held. */
export async function* readCar(bytes: Bytes, reading: Reading): AsyncGenerator<void> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytes) {
    size += chunk.length;
    if (size > MAX_BLOCK_BYTES)
      throw new FileError(`a CAR file may be at most ${inMebibytes(MAX_BLOCK_BYTES)}`);
    chunks.push(chunk);
  }
  reading.recognise('Bluesky repository', ['counts']);
  let place = 0;
  for (const { did, ...commit } of commitsIn(Buffer.concat(chunks.splice(0)))) {
    reading.row(++place, () => repositoryRecords(did, commit));
    if (place % RECORDS_BETWEEN_PAUSES === 0) yield;
  }
}

function* commitsIn(car: Buffer) {
  try {
    const did = ownerOf(car);
    for (const { collection, rkey, record } of fromUint8Array(car))
      yield { did, collection, rkey, record: objectAt(record) };
  } catch (error) {
    throw damaged('CAR', error);
  }
}

function ownerOf(car: Buffer): string {
  for (const { bytes } of openCar(car)) {
    const block = decode(bytes);
    if (isCommit(block)) return block.did;
  }
  throw new FileError('it is a CAR file, but not of a Bluesky account');
}
