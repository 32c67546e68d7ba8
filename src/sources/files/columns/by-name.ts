// The claims that a column makes by the words of its name, as far as its values bear them out.
import type { Claim } from './claims.ts';
import type { Column } from './column.ts';
import { FIELD_RULES, FIELDS, type Field, type FieldRule, type Slot, type Subject } from './fields.ts';
import { SHAPES, type Shape } from './shapes.ts';

interface Pattern {
  field: Field;
  needed: string[];
  allowed: string[];
  shape?: Shape;
  score: number;
}

/** Any name may have these. */
export const NEUTRAL_CONCEPTS = ['post', 'message', 'stats', 'at'];
export const LIST_FIELDS: Field[] = ['hashtags', 'urls', 'mentions', 'mentionIds'];
/** A few bad cells are faults of their rows. With fewer good ones than this, the column is something else. */
const MIN_FITTING_SHARE = 1 / 3;
const DOUBT = 6;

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

export interface NameClaims {
  claims: Claim[];
  /** The best field that the name suggests and the values rule out. */
  contradicted?: { slot: Slot; reason: string };
}

export function claimsByName(column: Column): NameClaims {
  const found: NameClaims = { claims: [] };
  if (column.says('other')) return found;
  let contradictedScore = 0;
  for (const { subject, concepts, penalty } of readingsOf(column)) {
    for (const pattern of [...PATTERNS, ...(BARE_PATTERNS[subject] ?? [])]) {
      if (!matches(pattern, concepts) || !showsShape(column, pattern)) continue;
      const { fits, proof }: FieldRule = FIELD_RULES[pattern.field];
      const slot: Slot = `${subject}.${pattern.field}`;
      const isGuess = isDoubtful(column, subject, pattern);
      if (isGuess && !(proof && column.holds(proof) && column.name.concepts.length > 0)) continue;
      if (!column.isEmpty && column.share(fits) < MIN_FITTING_SHARE) {
        if (pattern.score <= contradictedScore) continue;
        contradictedScore = pattern.score;
        found.contradicted = { slot, reason: `its values are not ${SHAPES[fits][1]}` };
        continue;
      }
      const shown = proof && column.holds(proof) ? proof : pattern.shape;
      found.claims.push({
        column,
        slot,
        score:
          pattern.score + column.name.rank + support(column, pattern.field) - penalty - (isGuess ? DOUBT : 0),
        reason: `${isGuess ? 'part of its name' : 'its name'}${shown ? `, and it holds ${SHAPES[shown][1]}` : ''}`,
        isGuess,
        isLastResort: isGuess || (subject === 'post' && penalty > 0),
      });
    }
  }
  return found;
}

/** `retweet_count` is about the row's own post, and `retweet_text` about another. Both readings are tried. */
function readingsOf({ name }: Column): { subject: Subject; concepts: string[]; penalty: number }[] {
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

/** Only one thing is called a DID, so that name needs no values to bear it out. */
function showsShape(column: Column, { shape, needed }: Pattern): boolean {
  return !shape || column.holds(shape) || (column.isEmpty && needed.includes('did'));
}

function without(concepts: string[], concept: string): string[] {
  const at = concepts.indexOf(concept);
  return at < 0 ? concepts : concepts.toSpliced(at, 1);
}

function matches({ needed, allowed }: Pattern, concepts: string[]): boolean {
  const has = (concept: string) =>
    concepts.includes(concept) || (concept === 'count' && concepts.includes('stats'));
  if (!concepts.every((concept) => allowed.includes(concept)) || !needed.every(has)) return false;
  // `retweet_retweet_count` is about another post, and `author.status` names no author.
  const isStatus = needed.join() === 'user' && concepts.at(-1) !== 'user';
  return !isStatus && concepts.filter((concept) => concept in RELATIONS).length <= 1;
}

/** A number in a name is natural only for an item of a list. */
function isDoubtful({ name }: Column, subject: Subject, { field }: Pattern): boolean {
  const isItem = LIST_FIELDS.includes(field) || subject === 'secondReferenced';
  return name.unknown.length > 0 || (Boolean(name.index) && !isItem);
}

/** How far the values speak for a column, when several have a fitting name. */
function support(column: Column, field: Field): number {
  switch (field) {
    case 'id':
      return 2 * column.share('postId') - 3 * column.shareWhere((cell) => /^\d[.,]\d+e/i.test(cell));
    case 'permalink':
      return 4 * column.share('address');
    case 'handle':
      return column.isEmpty ? 0 : 4 * column.share('handle') - 3;
    case 'text':
      return column.isEmpty ? 0 : 2 * column.share('prose') - 1;
    case 'likes':
      // Beside `favorite_count`, X's `favourites_count` is how many posts the author has liked.
      return column.name.words.some((word) => /^favou?rites$/.test(word)) ? -1.5 : 0;
    case 'hashtags':
      return column.name.words.some((word) => word.startsWith('hashtag')) ? 1 : 0;
    default:
      return 0;
  }
}
