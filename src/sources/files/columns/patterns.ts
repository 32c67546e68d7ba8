// Which fields the words of a name could mean, before any value is seen.
import { FIELD_RULES, FIELDS, type Field, type FieldRule, type Subject } from './fields.ts';
import type { Name } from './name.ts';
import type { Shape } from './shapes.ts';

export interface Pattern {
  field: Field;
  needed: string[];
  allowed: string[];
  shape?: Shape;
  score: number;
}

/** Any name may have these. */
export const NEUTRAL_CONCEPTS = ['post', 'message', 'stats', 'at'];

const RELATIONS: Record<string, Subject> = {
  parent: 'parent',
  to: 'parent',
  root: 'root',
  repost: 'reposted',
  reposted: 'reposted',
  quoted: 'quoted',
  reposter: 'reposter',
  referenced: 'referenced',
  original: 'referenced',
};

function patternsOf(field: Field, names: FieldRule['names']): Pattern[] {
  return Object.entries(names).map(([written, score]) => {
    const [words, shape] = written.split(':') as [string, Shape?];
    const concepts = words.split(' ').filter(Boolean);
    const needed = concepts.filter((concept) => !concept.endsWith('?'));
    // `post_comment_count` is no count of posts.
    const neutral = field === 'posts' ? NEUTRAL_CONCEPTS : [...NEUTRAL_CONCEPTS, 'comment'];
    const allowed = [...neutral, ...concepts.map((concept) => concept.replace('?', ''))];
    return { field, needed, allowed, shape, score };
  });
}

const PATTERNS = FIELDS.flatMap((field) => patternsOf(field, FIELD_RULES[field].names));
const OF_ANY_POST = [
  ...patternsOf('id', { ':postId': 8 }),
  ...patternsOf('permalink', { ':address': 8 }),
  ...patternsOf('text', { ':prose': 6 }),
];
const OF_SHOWN_POST = [...OF_ANY_POST, ...patternsOf('replyTo', { 'parent id': 10 })];

/** What a name such as `parent` or `retweeted_by` means with no further word. */
const BARE_PATTERNS: Partial<Record<Subject, Pattern[]>> = {
  parent: [...OF_ANY_POST, ...patternsOf('id', { '': 7 }), ...patternsOf('mentions', { ':list': 9 })],
  root: [...OF_ANY_POST, ...patternsOf('id', { '': 7 })],
  reposted: OF_SHOWN_POST,
  quoted: OF_SHOWN_POST,
  referenced: OF_ANY_POST,
  reposter: [...patternsOf('authorId', { ':userId': 8, id: 9 }), ...patternsOf('handle', { ':handle': 7 })],
};

export interface Meaning {
  subject: Subject;
  pattern: Pattern;
  penalty: number;
}

const meaningsByName = new WeakMap<Name, Meaning[]>();

export function meaningsOf(name: Name): Meaning[] {
  const meanings =
    meaningsByName.get(name) ??
    readingsOf(name).flatMap(({ subject, concepts, penalty }) =>
      [...PATTERNS, ...(BARE_PATTERNS[subject] ?? [])]
        .filter((pattern) => matches(pattern, concepts))
        .map((pattern) => ({ subject, pattern, penalty })),
    );
  meaningsByName.set(name, meanings);
  return meanings;
}

/** `retweet_count` is about the row's own post, and `retweet_text` about another. Both readings are tried. */
function readingsOf(name: Name): { subject: Subject; concepts: string[]; penalty: number }[] {
  const { concepts, index } = name;
  // Numbered comments are other posts than the row's.
  if (index !== undefined && concepts.includes('comment')) return [];
  const isOriginal = concepts.includes('original');
  const own = {
    subject: 'post' as const,
    concepts: without(concepts, 'original'),
    penalty: isOriginal ? 3 : 0,
  };
  const relations = concepts.filter((concept) => concept in RELATIONS);
  if (relations.length === 0) return [own];
  // In `referenced_tweets.quoted.id` and `parent.root.id` the first word only leads to the second.
  const leads = relations.length > 1 && /^(?:referenced|original|to|parent,root)\b/.test(relations.join());
  const relation = relations[leads ? 1 : 0];
  const rest = without(leads ? without(concepts, relations[0]) : concepts, relation);
  if (relation === 'to' && rest.length === 0) return [];
  const isSecond = relation === 'referenced' && index === 1;
  return [
    own,
    {
      subject: isSecond ? 'secondReferenced' : RELATIONS[relation],
      concepts: relations[0] === 'referenced' ? without(rest, 'posts') : rest,
      penalty: relation === 'original' ? 4 : 0,
    },
  ];
}

function without(concepts: string[], concept: string): string[] {
  const at = concepts.indexOf(concept);
  return at < 0 ? concepts : concepts.toSpliced(at, 1);
}

function matches({ needed, allowed }: Pattern, concepts: string[]): boolean {
  const has = (concept: string) =>
    concepts.includes(concept) || (concept === 'count' && concepts.includes('stats'));
  if (!concepts.every((concept) => allowed.includes(concept)) || !needed.every(has)) return false;
  // `tweet.mentions` are users, and `mentioned_tweet` is none.
  if (needed.includes('mention') && concepts.lastIndexOf('post') > concepts.indexOf('mention')) return false;
  // `retweet_retweet_count` is about another post, and `author.status` names no author.
  const isStatus = needed.join() === 'user' && concepts.at(-1) !== 'user';
  return !isStatus && concepts.filter((concept) => concept in RELATIONS).length <= 1;
}
