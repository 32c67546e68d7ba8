import fc from 'fast-check';
import { stringAt } from '../../../src/corpus/strings.ts';
import { toFacts } from '../../../src/model/to-facts.ts';
import { arbitraryHistory } from '../../support/arbitrary-history.ts';

const anyPost = fc.constantFrom('1', '3', '5', '9', `${10 ** 14 + 2}`, `${10 ** 14 + 6}`, 'row2');
const anyUser = fc.constantFrom('1', '2', '4', '5', '6', '8', '@shared', '@stray');

/** What a stream or a model adds to the files. */
const extra = fc.oneof(
  fc.record({
    type: fc.constant('label'),
    postId: anyPost,
    task: fc.constant('sentiment'),
    label: fc.constantFrom('positive', 'negative', null),
    model: fc.constant('a model'),
  }),
  fc.record({ type: fc.constant('account'), id: anyUser, active: fc.boolean(), ifHeld: fc.boolean() }),
  fc.record({ type: fc.constant('delete'), id: anyPost, ifHeld: fc.constant(true) }),
  fc.record({
    type: fc.constant('post'),
    id: fc.constantFrom('\uf8ff', '𠮷', 'é'),
    hashtags: fc.array(fc.constantFrom('RAIN', 'Rain', '\uf8ffa', '𠮷'), { maxLength: 2 }),
    forum: fc.constantFrom(undefined, 'Weather', 'aside'),
    quoteOf: anyPost,
  }),
);

const action = fc.oneof(
  { weight: 4, arbitrary: fc.constant({}) },
  { weight: 1, arbitrary: fc.record({ undo: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ correct: fc.tuple(fc.nat(), fc.nat()) }) },
);

/** Writes, with an undo or a correction after some. */
export function arbitraryChanges(files, length) {
  const each = (arbitrary) => fc.array(arbitrary, { minLength: files, maxLength: files });
  return fc
    .tuple(arbitraryHistory({ files, length }), each(fc.array(extra, { maxLength: 2 })), each(action))
    .map(([{ orders }, extras, actions]) =>
      orders[0].flatMap((file, at) => [{ write: [...file, ...extras[at]] }, actions[at]]),
    );
}

/** Returns what the dataset reports. Users with an id are deleted as a stream does it: if they are held. */
export async function applyChange(dataset, { write, undo, correct }, keys) {
  if (write) {
    const asStreamed = (fact) =>
      fact.target === 'user' && !fact.key.includes('@') ? { ...fact, ifHeld: true } : fact;
    return dataset.write([toFacts(write).map(asStreamed)], {
      source: 'a file',
      resume: write.length % 3 === 0,
    });
  }
  const entries = await dataset.imports();
  if (undo !== undefined && entries.length > 0) return dataset.undo(entries[undo % entries.length].id);
  const [from, to] = (correct ?? []).map((place) => keys[place % keys.length]);
  if (from !== to) return dataset.correct({ type: 'answer', from, to, stance: 'attack' });
}

export function postKeysIn({ posts: { keys, count } }) {
  return Array.from({ length: count }, (_, post) => stringAt(keys, post));
}

/** Every column, in a form that compares quickly and shows where it differs. */
export function columnsOf(corpus) {
  const plain = (_, part) => {
    if (part?.bytes) return `${Buffer.from(part.bytes)} ${part.offsets}`;
    return ArrayBuffer.isView(part) ? `${part}` : part;
  };
  return JSON.parse(JSON.stringify({ ...corpus, snapshot: undefined }, plain));
}

export const runs = (usual) => ({
  seed: Number(process.env.SWAYGRAPH_TEST_SEED ?? 1),
  numRuns: Number(process.env.SWAYGRAPH_TEST_RUNS ?? usual),
  endOnFailure: true,
});
