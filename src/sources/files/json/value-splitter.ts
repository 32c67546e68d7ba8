import { CutShort, FileError } from '../errors.ts';
import { inMebibytes, MAX_NESTING, MAX_VALUE_CHARACTERS } from '../limits.ts';
import type { TextParser } from '../text-parser.ts';
import { LIST_START } from './collections.ts';
import { TOO_DEEP } from './parse.ts';

/** How far into an object its list may start. */
const WRAPPER_CHARACTERS = 10_000;

/**
 * Finds the outermost objects in JSON of any layout, holding one at a time: the items of an array, or
 * documents one after another. Whatever lies between them, such as `window.YTD.tweets.part0 =`, is passed over.
 */
export class ValueSplitter implements TextParser {
  private readonly onValue: (json: string, line: number) => void;
  private value = '';
  private valueLine = 1;
  private line = 1;
  /** Inside the present object. */
  private depth = 0;
  private openArrays = 0;
  private inString = false;
  private isEscaped = false;

  constructor(onValue: (json: string, line: number) => void) {
    this.onValue = onValue;
  }

  push(text: string): void {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (character === '\n') {
        this.line++;
        // No string holds a raw line end, so a lost quote spoils one value only.
        this.inString = this.isEscaped = false;
      } else if (this.inString) {
        if (this.isEscaped) this.isEscaped = false;
        else if (character === '\\') this.isEscaped = true;
        else if (character === '"') this.inString = false;
      } else if (character === '"') {
        this.inString = true;
      } else if (this.depth === 0) {
        if (this.between(character)) start = index;
      } else if (character === '{' || character === '[') {
        if (++this.depth > MAX_NESTING) throw new FileError(`line ${this.line}: ${TOO_DEEP}`);
      } else if ((character === '}' || character === ']') && --this.depth === 0) {
        this.onValue(this.value + text.slice(start, index + 1), this.valueLine);
        this.value = '';
      }
    }
    if (this.depth > 0) this.value += text.slice(start);
    if (this.value.length > MAX_VALUE_CHARACTERS) this.openUp();
  }

  end(): void {
    if (this.depth > 0)
      throw new CutShort(`line ${this.valueLine}: the JSON object that starts here never ends`);
    if (this.openArrays > 0) throw new CutShort(`line ${this.line}: the file ends inside a JSON array`);
  }

  /** An object too large to hold may only be the wrapper of a list, which is then read item by item. */
  private openUp(): void {
    const { value, valueLine } = this;
    const list = LIST_START.exec(value.slice(0, WRAPPER_CHARACTERS));
    if (!list)
      throw new FileError(
        `line ${valueLine}: one JSON object is larger than ${inMebibytes(MAX_VALUE_CHARACTERS)}`,
      );
    const start = list.index + list[0].length;
    this.line = valueLine + value.slice(0, start).split('\n').length - 1;
    this.value = '';
    this.depth = 0;
    this.inString = this.isEscaped = false;
    this.push(value.slice(start));
  }

  /** Whether an object starts here. */
  private between(character: string): boolean {
    if (character === '[' && ++this.openArrays > MAX_NESTING)
      throw new FileError(`line ${this.line}: ${TOO_DEEP}`);
    if (character === ']') this.openArrays--;
    if (character !== '{') return false;
    this.depth = 1;
    this.valueLine = this.line;
    return true;
  }
}
