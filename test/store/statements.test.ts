import { expect, test } from 'vitest';
import { parameterLine, splitStatements, withOneParameter } from '../../src/store/statements.ts';

test('splits at semicolons outside strings and comments', () => {
  const script = `RETURN 'a;\\';' AS \`b;\`; // it's; over\nRETURN 4 / 2 /* ; */;\n// nothing more`;
  expect(splitStatements(script)).toEqual([
    `RETURN 'a;\\';' AS \`b;\``,
    `// it's; over\nRETURN 4 / 2 /* ; */`,
  ]);
});

test('finds the line of default parameters', () => {
  expect(parameterLine("// Who.\n// :param {tag: 'a'}\nRETURN 1")).toBe("{tag: 'a'}");
  expect(parameterLine('RETURN 1')).toBeUndefined();
});

test('moves parameters into one map, and leaves strings alone', () => {
  expect(withOneParameter("RETURN $a / $b, '$c' // $d", { a: 1 })).toEqual([
    "RETURN $given.a / $given.b, '$c' // $d",
    { given: { a: 1 } },
  ]);
});
