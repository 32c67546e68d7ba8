//   query = all { "OR" all }        all = one { ["AND"] one }        one = "-" one | "(" query ")" | term
import { MAX_QUERY_LENGTH } from '../client-contract.ts';
import { SwaygraphError } from '../errors.ts';
import { plainTerm, textTerm } from './term.ts';
import type { Query } from './tree.ts';

export { MAX_QUERY_LENGTH };
export const MAX_QUERY_DEPTH = 20;

/** A sign, a phrase (perhaps never closed), or a run of anything else. Phones type curly quotes. */
const TOKEN = /[-()]|["“”„][^"“”]*["“”]?\*?|[^\s()"“”„]+/g;
const QUOTED = /^["“”„](.*)["“”](\*?)$/s;
const SHOWN_AROUND = 40;

interface Token {
  text: string;
  at: number;
}

/** Throws a usage error that points at the mistake. */
export function parseQuery(text: string): Query {
  if (text.length > MAX_QUERY_LENGTH) {
    const problem = `The query has ${text.length} characters, and the limit is ${MAX_QUERY_LENGTH}.`;
    throw new SwaygraphError('usage', problem);
  }
  return new Parser(text).whole();
}

class Parser {
  private readonly text: string;
  private readonly tokens: Token[];
  private place = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = Array.from(text.matchAll(TOKEN), (match) => ({ text: match[0], at: match.index }));
  }

  whole(): Query {
    const query = this.anyOf(0);
    if (this.next.text !== '') this.fail('this ) closes nothing', this.next.at);
    return query;
  }

  private get next(): Token {
    return this.tokens[this.place] ?? { text: '', at: this.text.length };
  }

  private take(text: string): boolean {
    const isNext = this.next.text === text;
    if (isNext) this.place++;
    return isNext;
  }

  private anyOf(depth: number): Query {
    const parts = [this.allOf(depth)];
    while (this.take('OR')) parts.push(this.allOf(depth));
    return parts.length === 1 ? parts[0] : { kind: 'or', parts };
  }

  private allOf(depth: number): Query {
    const parts = [this.one(depth)];
    while (this.take('AND') || !['', ')', 'OR'].includes(this.next.text)) parts.push(this.one(depth));
    return parts.length === 1 ? parts[0] : { kind: 'and', parts };
  }

  private one(depth: number): Query {
    const { text, at } = this.next;
    if (depth > MAX_QUERY_DEPTH) this.fail(`the limit of nesting is ${MAX_QUERY_DEPTH}`, at);
    if (['', ')', 'OR', 'AND'].includes(text)) this.fail(`expected a term${text && ` before ${text}`}`, at);
    if (text === 'NOT') this.fail('to leave a term out, write -term', at);
    this.place++;
    if (text === '-') {
      if (this.next.at !== at + 1) this.fail('- goes right before the term to leave out', at);
      return { kind: 'not', part: this.one(depth + 1) };
    }
    if (text === '(') {
      const inner = this.anyOf(depth + 1);
      return this.take(')') ? inner : this.fail('this ( is never closed', at);
    }
    if (!/^["“”„]/.test(text))
      return plainTerm(text, (problem, offset = 0) => this.fail(problem, at + offset));
    const [, phrase, star] = QUOTED.exec(text) ?? this.fail('this quote is never closed', at);
    return textTerm(phrase + star, (problem, offset = -1) => this.fail(problem, at + 1 + offset));
  }

  private fail(problem: string, at: number): never {
    const line = this.text.replace(/\s/g, ' ');
    const before = (at > SHOWN_AROUND ? '…' : '') + line.slice(Math.max(0, at - SHOWN_AROUND), at);
    const after = line.slice(at, at + SHOWN_AROUND) + (line.length > at + SHOWN_AROUND ? '…' : '');
    // A terminal gives these two columns each.
    const indent = before.replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, '  ').length;
    const pointer = `  ${before}${after}\n  ${' '.repeat(indent)}^`;
    throw new SwaygraphError('usage', `The query is wrong at character ${at + 1}: ${problem}\n${pointer}`);
  }
}
