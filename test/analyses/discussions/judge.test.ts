import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../../src/analyses/discussions/judge.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { framework, idsWith } from './support.ts';

const PROGRAMS = ['settle', 'delta', 'flood'];
const pairs = (text) => text.split(' ').map((pair) => pair.split('>'));

/** Tries every set of posts. The grounded extension is the smallest that holds exactly what it defends. */
function bruteForce(count, defeats) {
  const posts = [...Array(count).keys()];
  const beats = (set, post) => defeats.some(([from, to]) => to === post && set.includes(from));
  const defends = (set, post) => defeats.every(([from, to]) => to !== post || beats(set, from));
  const [grounded] = Array.from({ length: 2 ** count }, (_, bits) =>
    posts.filter((post) => bits & (1 << post)),
  )
    .filter((set) => posts.every((post) => set.includes(post) === defends(set, post)))
    .sort((a, b) => a.length - b.length);
  return posts.map((post) =>
    grounded.includes(post) ? 'accepted' : beats(grounded, post) ? 'rejected' : 'undecided',
  );
}

describe.each(PROGRAMS)('%s', (program) => {
  it('judges the thirteen posts of the thesis, by both rules', () => {
    const weights = [2, 2, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 1];
    const built = framework(weights, pairs('1>0 4>3 11>5 11>10 7>6 12>6 8>2'));
    const report = built.judge({ program });
    expect(idsWith('accepted', report)).toEqual(['1', '4', '7', '8', '9', '11', '12']);
    expect(report.results.find(({ id }) => id === '6').defeatedBy.sort()).toEqual(['12', '7']);
    expect(idsWith('rejected', built.judge({ program, rule: 'strict' }))).toEqual(['2']);
  });

  it('reinstates a post whose defeater is defeated, and names only accepted defeaters', () => {
    const built = framework({ 1: 2, 2: 3, 3: 4, 4: 5, 5: 1, 6: 4, 7: 6 }, pairs('2>1 3>1 4>3 5>3 6>2 7>4'));
    const report = built.judge({ program });
    expect(idsWith('accepted', report)).toEqual(['3', '5', '6', '7']);
    expect(report.results[0]).toMatchObject({ id: '1', defeatedBy: ['3'] });
  });

  it.each(['acyclic', 'cyclic'])('equals a brute-force solver on %s graphs', (shape) => {
    const attacks = fc.uniqueArray(fc.tuple(fc.nat(7), fc.nat(7)), {
      maxLength: 30,
      size: 'max',
      selector: String,
    });
    const cases = [
      fc.array(fc.nat(1), { minLength: 8, maxLength: 8 }),
      attacks,
      fc.constantFrom('standard', 'strict'),
    ];
    const property = fc.property(...cases, (weights, drawn, rule) => {
      const edges = drawn.filter(([from, to]) => shape === 'cyclic' || from > to).sort();
      const defeats = edges.filter(
        ([from, to]) => weights[from] - weights[to] >= (rule === 'strict' ? 1 : 0),
      );
      const answers = edges.map(([from, to]) => ({ from, to, stance: 'attack' }));
      const judgement = judge({ weights, answers }, { rule, program });
      expect(judgement.statuses).toEqual(bruteForce(8, defeats));
      if (shape === 'acyclic') expect(judgement.program).toBe(program);
      if (program === 'settle') expect(judgement.messages).toBeLessThanOrEqual(defeats.length);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

it('sends one message a defeat along a chain, where the others send a triangle of them', () => {
  const built = framework([0, 0, 0, 0, 0], pairs('1>0 2>1 3>2 4>3'));
  expect(PROGRAMS.map((program) => built.judge({ program }).messages)).toEqual([4, 10, 10]);
});

it('leaves a cycle undecided, and says that it changed the program', () => {
  const report = framework({ a: 1, b: 1, c: 1 }, pairs('a>b b>a')).judge({ program: 'delta' });
  expect(idsWith('undecided', report)).toEqual(['a', 'b']);
  expect(report).toMatchObject({
    options: { program: 'settle' },
    warnings: [expect.stringContaining('cycle')],
  });
});

it('refuses to flood a long chain', () => {
  const weights = Array(100_000).fill(0);
  const answers = weights.slice(1).map((_, to) => ({ from: to + 1, to, stance: 'attack' }));
  expect(() => judge({ weights, answers }, { rule: 'standard', program: 'flood' })).toThrow('Use settle');
});

describeRealData('published frameworks', () => {
  it('have their grounded extensions', () => {
    const lines = readFileSync(realData('arguments/frameworks.jsonl'), 'utf8').trim().split('\n');
    expect(lines).toHaveLength(13);
    for (const { args, attacks, grounded } of lines.map((line) => JSON.parse(line))) {
      const built = framework(Object.fromEntries(args.map((id) => [id, 1])), attacks);
      for (const program of PROGRAMS)
        expect(idsWith('accepted', built.judge({ program })).sort()).toEqual(grounded.sort());
    }
  });
});
