import { isAscii, isUtf8, transcode } from 'node:buffer';
import { quote, SwaygraphError } from '../../../model/errors.ts';
import type { Bytes } from '../inputs.ts';

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** A stretch of text, and what there is to say of its bytes. */
export interface Piece {
  /** Valid UTF-8 stays bytes until `textOf` is called, on whichever thread reads it. */
  content: string | Uint8Array;
  warning?: string;
}

const REPLACED = 'some bytes are not UTF-8, and were replaced by �';
const NOT_UTF8 = 'it is not UTF-8 and was read as Windows-1252; if letters look wrong, give --encoding';

/** Text without its byte-order mark, with no character split between pieces. */
export async function* decode(head: Buffer, bytes: Bytes, given?: string): AsyncGenerator<Piece> {
  const encoding = markedEncoding(head) ?? given ?? unmarkedUtf16(head);
  let decoder = encoding && !/^utf-?8$/i.test(encoding) ? await decoderFor(encoding) : undefined;
  let isKnownUtf8 = encoding !== undefined;
  let rest: Buffer = Buffer.alloc(0);
  let skip = head.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0;
  for await (const chunk of bytes) {
    if (decoder) {
      yield { content: decoder.write(chunk) };
      continue;
    }
    const joined = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk.subarray(skip);
    const whole = joined.subarray(0, wholeLength(joined));
    // A copy, since the chunk may be used again.
    rest = Buffer.from(joined.subarray(whole.length));
    skip = 0;
    if (isUtf8(whole)) {
      isKnownUtf8 ||= !isAscii(whole);
      yield { content: whole };
      continue;
    }
    const mended = withoutSurrogates(whole);
    if (isKnownUtf8 || isMostlyUtf8(mended)) {
      isKnownUtf8 = true;
      yield { content: mended.toString(), warning: isUtf8(mended) ? undefined : REPLACED };
    } else {
      decoder = await decoderFor('windows-1252');
      yield { content: decoder.write(joined), warning: NOT_UTF8 };
    }
  }
  if (decoder) yield { content: decoder.end() ?? '' };
  else if (rest.length > 0 && isKnownUtf8) yield { content: rest.toString() };
  else if (rest.length > 0)
    yield { content: (await decoderFor('windows-1252')).write(rest), warning: NOT_UTF8 };
}

export function textOf(content: Piece['content']): string {
  if (typeof content === 'string') return content;
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  // By way of UTF-16 is four times as fast as Node 20's own decoder, but takes only valid text.
  return isAscii(bytes) ? bytes.toString('latin1') : transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
}

function markedEncoding(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 4);
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32';
  return /^(?:fffe|feff)/.test(mark) ? 'utf-16' : undefined;
}

/** Every format starts with ASCII, of which UTF-16 makes each second byte zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 6);
  if (/^(?:(?!00)..00){3}$/.test(start)) return 'utf-16le';
  return /^(?:00(?!00)..){3}$/.test(start) ? 'utf-16be' : undefined;
}

/** Leaves out a last character that goes on in the next chunk. */
function wholeLength(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** twitteR writes an emoji as its two UTF-16 halves, each encoded on its own (CESU-8). */
function withoutSurrogates(bytes: Buffer): Buffer {
  const mended = bytes
    .toString('latin1')
    .replace(/\xed[\xa0-\xaf][\x80-\xbf]\xed[\xb0-\xbf][\x80-\xbf]/g, (pair) => {
      const half = (at: number) =>
        0xd000 | ((pair.charCodeAt(at) & 63) << 6) | (pair.charCodeAt(at + 1) & 63);
      return Buffer.from(String.fromCharCode(half(1), half(4))).toString('latin1');
    });
  return Buffer.from(mended, 'latin1');
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const wide = bytes.toString().replace(/\p{ASCII}+/gu, '');
  return wide.replaceAll('\ufffd', '').length * 2 >= wide.length;
}

// Node 20's own TextDecoder reads Windows-1252 as Latin-1.
async function decoderFor(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  const unknown = `--encoding: ${quote(encoding)} is unknown; try one such as windows-1251 or shift_jis`;
  if (!iconv.encodingExists(encoding)) throw new SwaygraphError('usage', unknown);
  return iconv.getDecoder(encoding);
}
