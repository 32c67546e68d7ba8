// The dashboard states and checks this limit too, so this file imports nothing.
export const MAX_UPLOAD_MIB = 256;
export const MAX_UPLOAD_BYTES = MAX_UPLOAD_MIB * 2 ** 20;
export const TOO_LARGE = `An upload may be at most ${MAX_UPLOAD_MIB} MiB. Compress the file, or use \`swaygraph import\`.`;
