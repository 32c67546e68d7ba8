import { quote, SwaygraphError } from '../../../model/errors.ts';
import { isComment, type LineFormat, mostMatch } from '../lines/line-format.ts';
import { lineSplitter } from '../lines/line-splitter.ts';
import { followOf } from './follow.ts';

/** Two users, then perhaps a weight, a time, or the attributes that NetworkX writes. */
const EDGE = /^"?([^\s,;"]+)"?(?:\s*[,;]\s*|\s+)"?([^\s,;"]+)"?(?:[\s,;]+-?[\d.]+){0,2}(?: \{.*\})?[,;]?$/;
const CLEARLY_USER = /^(?:\d+$|@|did:)/;

/** `a b` on each line, as SNAP publishes them: a follows b. */
export const edgeList: LineFormat = {
  name: 'edge list',
  matches(lines) {
    const [first, ...rest] = lines.map((line) => EDGE.exec(line)?.slice(1) ?? []);
    if (!mostMatch(lines, EDGE) || first.length === 0) return false;
    // Two words may as well be an unknown header or a scrap of prose, unless one of them comes back.
    return first.every((user) => CLEARLY_USER.test(user)) || rest.flat().some((user) => first.includes(user));
  },
  parser(sample, reading) {
    const { options } = reading.run;
    function readLine(text: string, line: number): void {
      if (isComment(text)) return;
      reading.row(line, () => {
        const edge = EDGE.exec(text);
        if (!edge) throw new SwaygraphError('input', `expected two users, not ${quote(text)}`);
        return [followOf(edge[1], edge[2], options)];
      });
    }
    return lineSplitter(sample, readLine, {
      format: 'edges',
      options,
      takePacked(facts, line) {
        reading.packedRows(line, facts);
        return true;
      },
    });
  },
};
