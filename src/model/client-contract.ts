// What the service and the dashboard must agree on. The dashboard bundles this file, so it imports nothing.

/** The dashboard asks again while an answer carries this warning. */
export const RELOADING =
  'The graph has changed and is being loaded again. This answer is from before the change.';

export const MAX_UPLOAD_MIB = 256;
export const MAX_UPLOAD_BYTES = MAX_UPLOAD_MIB * 2 ** 20;
export const TOO_LARGE = `An upload may be at most ${MAX_UPLOAD_MIB} MiB. Compress the file, or use \`swaygraph import\`.`;

export const MAX_QUERY_LENGTH = 2000;
