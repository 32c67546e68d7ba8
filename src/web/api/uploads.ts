import type { InspectReply } from '../../http/endpoints/data-schemas.ts';
import type { ImportReply } from '../../http/endpoints/web-schemas.ts';
import { MAX_UPLOAD_BYTES, TOO_LARGE } from '../../model/client-contract.ts';
import { ApiError, apiUrl, type Parameters, request, write } from './client.ts';

let inspecting: Promise<unknown> = Promise.resolve();

/** The service inspects one file at a time, so each waits its turn, and is dropped if it is not wanted by then. */
export function inspectFile(file: File, reading: Parameters, signal: AbortSignal): Promise<InspectReply> {
  const reply = inspecting.then(async () => {
    signal.throwIfAborted();
    return (await request(...uploadOf('/inspect', file, reading))).json();
  });
  inspecting = reply.catch(() => {});
  return reply;
}

export async function importFile(file: File, reading: Parameters): Promise<ImportReply> {
  return write(...uploadOf('/import', file, reading));
}

function uploadOf(route: string, file: File, reading: Parameters): [string, RequestInit] {
  // A browser does not show a refusal that arrives while it is still sending.
  if (file.size > MAX_UPLOAD_BYTES) throw new ApiError(413, `${file.name}: ${TOO_LARGE}`);
  const headers = { 'Content-Type': 'application/octet-stream' };
  return [apiUrl(route, { ...reading, name: file.name }), { method: 'POST', headers, body: file }];
}
