// What was decided about a table, as plain data: all that the reading of its rows needs.
import { fieldOf, isItemOf } from './assign.ts';
import type { Claims } from './claims.ts';
import { FIELDS, type Field, SUBJECTS, type Subject } from './fields.ts';

/** For each field, the columns that may hold it. A row's first filled one counts. */
export type PostColumns = Record<Field, number[]>;

export interface Traits {
  kind: 'posts' | 'users' | 'follows' | 'unknown';
  tool?: string;
  /** The network that the columns show, whose conventions the cells follow. */
  platform?: string;
  /** Each row goes by the platform of its own address. */
  isMixed?: boolean;
  /** On Reddit, what a row with no title is. */
  holdsSubmissions?: boolean;
  dateOrder?: 'dmy' | 'mdy';
}

export interface Layout extends Traits, Record<Subject, PostColumns> {
  /** Every column from which a repost's original is read. */
  ofOriginal: number[];
  /** Numbered columns that make one list, to be gathered in the first of them. */
  gathered: number[][];
  /** Where one set of columns names the post that a row reposts, quotes or answers. */
  byKind?: Record<'repost' | 'quote' | 'reply', Layout>;
  /** The column that names that post, as written. */
  referenceName?: string;
}

export function layoutFrom(claims: Claims, traits: Traits): Layout {
  const gathered: number[][] = [];
  function columnsOf(subject: Subject): PostColumns {
    const columns = noColumns();
    for (const field of FIELDS) {
      for (const claim of claims.in(`${subject}.${field}`)) {
        const items = claims.in(claim.slot).filter((other) => isItemOf(claim, other));
        if (items.length > 0 && items[0] !== claim) continue;
        columns[fieldOf(claim.slot)].push(claim.column.position);
        if (items.length > 1) gathered.push(items.map(({ column }) => column.position));
      }
    }
    return columns;
  }
  const subjects = Object.fromEntries(SUBJECTS.map((subject) => [subject, columnsOf(subject)]));
  const layout = withOriginal({
    ...traits,
    ...(subjects as Record<Subject, PostColumns>),
    gathered,
    ofOriginal: [],
  });
  // With a column of kinds, `parent_id` is the target of every kind that has no column of its own.
  const isParentShared = claims.has('post.kind') && claims.first('parent.id')?.name.words.includes('parent');
  const isReferenced = claims.all().some(({ slot }) => slot.startsWith('referenced.'));
  if (!isReferenced && !isParentShared) return layout;

  function variant(subject: 'reposted' | 'quoted' | 'parent'): Layout {
    if (isReferenced)
      return withOriginal({ ...layout, [subject]: joined(layout[subject], layout.referenced) });
    if (layout[subject].id.length > 0) return layout;
    return withOriginal({ ...layout, parent: noColumns(), [subject]: layout.parent });
  }
  return {
    ...layout,
    referenceName: (claims.first('referenced.id') ?? claims.first('referenced.permalink'))?.written,
    byKind: { repost: variant('reposted'), quote: variant('quoted'), reply: variant('parent') },
  };
}

function noColumns(): PostColumns {
  return Object.fromEntries(FIELDS.map((field): [Field, number[]] => [field, []])) as PostColumns;
}

function joined(first: PostColumns, second: PostColumns): PostColumns {
  return Object.fromEntries(
    FIELDS.map((field) => [field, [...first[field], ...second[field]]]),
  ) as PostColumns;
}

function withOriginal(layout: Layout): Layout {
  const { post, reposted } = layout;
  const { text, lang, likes, reposts, hashtags, urls, mentions, mentionIds, references, platform } = post;
  const shown = [text, lang, likes, reposts, hashtags, urls, mentions, mentionIds, references, platform];
  const time = reposted.createdAt.length > 0 ? [] : post.createdAt;
  return { ...layout, ofOriginal: [...Object.values(reposted), ...shown, time].flat() };
}
