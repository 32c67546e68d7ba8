import { type Piece, textOf } from './bytes/decode.ts';
import { handBack } from './bytes/file-chunks.ts';
import { FileError } from './errors.ts';
import { PREAMBLE } from './json/preamble.ts';
import type { Reading } from './reading.ts';
import type { TextParser } from './text-parser.ts';
import { readAhead } from './threads/read-ahead.ts';

/** Enough to tell the formats apart. */
const SAMPLE_CHARACTERS = 64 * 1024;

const JSON_START = /^\s*(?:\{\s*["'}]|\[\s*[{[\]]|(?:window\.YTD\.|Grailbird\.data\.)[\w.]+\s*=)/;
/** JSON Lines whose first line is cut, or is a program's message. */
const LATER_JSON = /^(?:.*\r?\n){1,3}\{"\w+": ?.*\}\r?(?:\n|$)/;

export async function* readText(pieces: AsyncIterable<Piece>, reading: Reading): AsyncGenerator<void> {
  let parser: TextParser | undefined;
  let sample = '';
  try {
    for await (const { content, warning, read } of readAhead(pieces, reading.run, () => parser?.shared)) {
      if (warning) reading.warn(warning);
      if (parser?.shared && typeof content !== 'string') parser.shared.push(content, read);
      else if (parser) parser.push(textOf(content));
      else sample += textOf(content);
      if (typeof content !== 'string') handBack(content);
      if (!parser && sample.length >= SAMPLE_CHARACTERS) parser = await begin(sample, reading);
      yield;
    }
  } catch (error) {
    // A download that was cut short still has its first rows.
    if (!parser && sample.length < SAMPLE_CHARACTERS && sample.includes('\n')) await begin(sample, reading);
    throw error;
  }
  (parser ?? (await begin(sample, reading))).end();
}

async function begin(text: string, reading: Reading): Promise<TextParser> {
  const parser = await parserFor(text.slice(0, SAMPLE_CHARACTERS), reading);
  parser.push(text);
  return parser;
}

async function parserFor(sample: string, reading: Reading): Promise<TextParser> {
  if (sample.length < SAMPLE_CHARACTERS && sample.trim() === '') throw new FileError('it is empty');
  if (JSON_START.test(sample.replace(PREAMBLE, '')) || LATER_JSON.test(sample)) {
    return (await import('./json/index.ts')).jsonParser(sample, reading);
  }
  if (/^\s*<[?!a-z]/i.test(sample)) {
    const { graphFormatOf, graphParser } = await import('./follows/graph-xml.ts');
    const format = graphFormatOf(sample);
    if (!format) throw new FileError('it is XML or HTML, not an export of posts or follows');
    return graphParser(format, reading);
  }
  if (sample.startsWith('version https://git-lfs'))
    throw new FileError('it is a Git LFS pointer: fetch the data with "git lfs pull"');
  // Fixed-width exports leave a NUL after a text, but none in the header.
  if (sample.slice(0, 200).split('\n', 1)[0].includes('\0') || sample.slice(0, 200).split('\0').length > 3)
    throw new FileError('it is a binary file of an unknown kind');
  return (await import('./lines/index.ts')).delimitedParser(sample, reading);
}
