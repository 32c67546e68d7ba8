import { SwaygraphError } from '../../../model/errors.ts';
import { MAX_VALUE_CHARACTERS } from '../limits.ts';
import { lineSplitter, type ShortCuts } from '../lines/line-splitter.ts';
import type { Reading } from '../reading.ts';
import type { TextParser } from '../text-parser.ts';
import { unpackLine } from '../threads/ready-lines.ts';
import { FORMATS } from './formats.ts';
import { PREAMBLE } from './preamble.ts';
import { parseJsonOrPython } from './python-literal.ts';
import { ValueSplitter } from './value-splitter.ts';
import { readerOfValues } from './values.ts';

/** An array, a script that assigns one, or an object that is laid out over several lines. */
const NOT_LINES = /^\s*(?:\[|window\.|Grailbird\.|\{(?:.*[,[{])?[ \t\r]*\n\s*(?:["\]]|[ \t]\{))/;

export function jsonParser(sample: string, reading: Reading): TextParser {
  // An account with no likes or no followers still has the file.
  reading.mayBeEmpty = /^window\.YTD\.\S+ = \[\s*\]/.test(sample);
  const reader = readerOfValues(FORMATS, reading, 'JSON');

  function readJson(json: string, line: number): void {
    let value: unknown;
    try {
      value = parseJsonOrPython(json);
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      reading.skip(line, error.message);
      return;
    }
    reader.read(value, line);
  }

  const values = new ValueSplitter(readJson);
  if (NOT_LINES.test(sample.replace(PREAMBLE, '')) || /^\{"[^\r\n]*\}\{"/.test(sample)) return values;
  const { options } = reading.run;
  const shortCuts: ShortCuts = {
    format: 'records',
    options,
    takePacked: reader.takePacked,
    takeReady: (ready, line) => reader.takeReady(unpackLine(ready), line),
  };
  // `--map` may make any value a table's row.
  const lines = lineSplitter(
    sample,
    (text, line) => readJson(withoutComma(text), line),
    options.map?.length ? undefined : shortCuts,
  );
  return /[\r\n]/.test(sample) ? lines : chooseByFirstLine(lines, values);
}

/** An array's items may stand one on a line, without its brackets. */
export function withoutComma(line: string): string {
  return line.endsWith('},') ? line.slice(0, -1) : line;
}

/** A long first line is a page among many, unless it is too long for that. */
function chooseByFirstLine(lines: TextParser, values: TextParser): TextParser {
  let chosen: TextParser | undefined;
  let held = '';
  return {
    get shared() {
      return chosen?.shared;
    },
    push(text) {
      if (chosen) return chosen.push(text);
      held += text;
      if (/[\r\n]/.test(text)) chosen = lines;
      else if (held.length > MAX_VALUE_CHARACTERS) chosen = values;
      else return;
      chosen.push(held);
      held = '';
    },
    end() {
      if (!chosen) lines.push(held);
      (chosen ?? lines).end();
    },
  };
}
