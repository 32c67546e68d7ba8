import { StringDecoder } from 'node:string_decoder';
import { Parser } from 'htmlparser2';
import { FileError } from '../errors.ts';
import type { Input } from '../inputs.ts';
import { inMebibytes, MAX_NESTING, MAX_VALUE_CHARACTERS } from '../limits.ts';

/** Names come without their namespace prefix. */
export interface XmlHandler {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what the element held after its last child. */
  close?(name: string, text: string): void;
}

/** Pauses after each chunk. Entities that a document declares are never expanded. */
export async function* readXml(part: Input, handler: XmlHandler): AsyncGenerator<void> {
  const decoder = new StringDecoder();
  let text = '';
  let depth = 0;
  let bytesSinceTag = 0;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MAX_NESTING)
          throw new FileError(`its XML is nested more than ${MAX_NESTING} levels deep`);
        text = '';
        bytesSinceTag = 0;
        handler.open?.(localName(name), attributes);
      },
      ontext(piece) {
        text += piece;
      },
      onclosetag(name) {
        depth--;
        handler.close?.(localName(name), text);
        text = '';
      },
    },
    { xmlMode: true },
  );
  for await (const chunk of part.open()) {
    bytesSinceTag += chunk.length;
    if (bytesSinceTag > MAX_VALUE_CHARACTERS)
      throw new FileError(`a cell is larger than ${inMebibytes(MAX_VALUE_CHARACTERS)}`);
    parser.write(decoder.write(chunk));
    yield;
  }
  parser.end();
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
