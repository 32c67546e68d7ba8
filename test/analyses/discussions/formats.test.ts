import { describe, expect, it } from 'vitest';
import {
  DiscussionBuilder,
  discussion,
  discussionApx,
  discussionDocument,
  discussionGraph,
} from '../../../src/analyses/discussions/index.ts';
import { corpusFromFacts } from '../../../src/corpus/builder.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { scratchFile } from '../../support/files.ts';
import { arrows, framework, idsWith } from './support.ts';

async function imported(document) {
  const corpus = await corpusFromFacts(readFiles([scratchFile('talk.json', JSON.stringify(document))]).facts);
  return discussion(corpus, { post: document.messages[0].id });
}

function conversation() {
  return new DiscussionBuilder()
    .add({ id: 'q', author: 'Ann', text: 'Tea beats coffee', followers: 7, createdAt: '2024-01-01' })
    .add({ id: 'r', author: 'Bob', text: 'No', replyTo: 'q', stance: 'attack', likes: 1 })
    .add({ id: 's', author: 'Cy', text: 'Listen to @ann', replyTo: 'r', stance: 'attack' });
}

describe('a discussion document', () => {
  it('comes back unchanged, with its islands, cycles and properties, and nothing inferred', async () => {
    const document = {
      messages: [
        { id: '1', weight: 1.5, author: 'Ann', message: 'First', properties: { tags: ['a'] } },
        { id: '2', weight: 2, author: 'Bob', message: 'That is a lie, @Ann' },
        { id: '9', weight: 0, author: 'Cy', message: 'That is a lie too, @Ann' },
        { id: '10', weight: 2 },
      ],
      connections: [
        { origin: '2', destination: '10', intention: 'attack' },
        { origin: '2', destination: '1', intention: 'support' },
        { origin: '10', destination: '2', intention: 'attack' },
        { origin: '10', destination: '10', intention: 'none' },
      ],
    };
    expect(discussionDocument(await imported(document))).toEqual(document);
  });

  it('carries the verdicts of a thread', async () => {
    const report = conversation().judge();
    const again = await imported(discussionDocument(report));
    expect(discussionDocument(again)).toEqual(discussionDocument(report));
    expect([idsWith('accepted', again), again.depth]).toEqual([['r', 's'], report.depth]);
  });
});

it('writes ASPARTIX with only defeats, and ids that any solver reads', () => {
  const weights = { a: 1, 'A).': 2, '727189530466459649': 0, id_: 0 };
  const report = framework(weights, [
    ['A).', 'a'],
    ['id_', 'a'],
  ]).judge();
  expect(discussionApx(report).split('\n')).toEqual([
    'arg(a).',
    'arg(id_727189530466459649).',
    'arg(id_A_29__2e_).',
    'arg(id_id_5f_).',
    'att(id_A_29__2e_,a).',
    '',
  ]);
});

it('gives a graphology graph', () => {
  const graph = discussionGraph(conversation().judge());
  expect(graph.getNodeAttributes('q')).toMatchObject({ label: 'Ann', weight: 3, status: 'rejected' });
  expect(graph.getEdgeAttributes('s', 'r')).toEqual({
    stance: 'attack',
    defeats: false,
    via: 'reply',
    stanceSource: 'given',
  });
});

describe('the builder', () => {
  it('can be judged, added to and corrected in turn', () => {
    const built = conversation().connect('s', 'q', 'attack').connect('s', 'q', 'support');
    expect(arrows(built.judge())).toEqual(['r>q reply attack', 's>r reply attack', 's>q mention support']);
    built.add({ id: 't', replyTo: 'r', stance: 'none', weight: 9 }).connect('t', 'r', 'attack');
    expect(idsWith('rejected', built.judge())).toEqual(['r']);
  });

  it('refuses what it cannot keep', () => {
    expect(() => conversation().add({ id: 'q' })).toThrow('already has a message "q"');
    expect(() => conversation().add({ id: 't', stance: 'attack' })).toThrow('needs replyTo');
    expect(() => conversation().connect('q', 'z', 'attack')).toThrow('no message "z"');
    expect(() => conversation().connect('r', 'q', 'agree')).toThrow('stance');
    expect(() => new DiscussionBuilder().judge()).toThrow('no message yet');
  });
});
