import { StringDecoder } from 'node:string_decoder';
import { Parser } from 'htmlparser2';
import { CutShort, FileError } from '../errors.ts';
import type { Input } from '../inputs.ts';
import { inMebibytes, MAX_NESTING, MAX_VALUE_CHARACTERS } from '../limits.ts';
import type { TextParser } from '../text-parser.ts';

/** Names come without their namespace prefix. */
export interface XmlHandler {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what the element held after its last child. */
  close?(name: string, text: string): void;
}

/** `line` is that of the latest tag. Entities that a document declares are never expanded. */
export function xmlParser(handler: XmlHandler): TextParser & { line: number } {
  let text = '';
  let depth = 0;
  let sinceTag = 0;
  let isEnded = false;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MAX_NESTING)
          throw new FileError(`its XML is nested more than ${MAX_NESTING} levels deep`);
        text = '';
        sinceTag = 0;
        handler.open?.(localName(name), attributes);
      },
      ontext(piece) {
        text += piece;
        for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) reader.line++;
      },
      onclosetag(name) {
        if (isEnded) throw new CutShort(`line ${reader.line}: the file ends inside <${name}>`);
        depth--;
        handler.close?.(localName(name), text);
        text = '';
      },
    },
    { xmlMode: true },
  );
  const reader = {
    line: 1,
    push(piece: string) {
      sinceTag += piece.length;
      if (sinceTag > MAX_VALUE_CHARACTERS)
        throw new FileError(`a cell is larger than ${inMebibytes(MAX_VALUE_CHARACTERS)}`);
      parser.write(piece);
    },
    end() {
      isEnded = true;
      parser.end();
    },
  };
  return reader;
}

/** Pauses after each chunk. */
export async function* readXml(part: Input, handler: XmlHandler): AsyncGenerator<void> {
  const decoder = new StringDecoder();
  const parser = xmlParser(handler);
  for await (const chunk of part.open()) {
    parser.push(decoder.write(chunk));
    yield;
  }
  parser.end();
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
