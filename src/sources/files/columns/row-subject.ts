// A table of comments also names the post that they stand under, in words that would otherwise be the row's own.
import { postAt } from '../tables/addresses.ts';
import { isRounded } from '../tables/ids.ts';
import type { Claim } from './claims.ts';
import type { Column } from './column.ts';
import type { Slot } from './fields.ts';
import { isAddressOf } from './own-address.ts';
import { isSameMoment } from './times.ts';

const OF_EACH_POST = /^post\.(?:handle|name|authorId|createdAt|likes)$/;
const IDENTIFYING = /^post\.(?:id|permalink|handle|name|authorId)$/;
const MIN_CHANGES = 3;

/** The same claims, with those that describe another post than the row's given to that post. */
export function withRowPost(claims: Claim[]): Claim[] {
  const columnsFor = (slot: Slot) =>
    claims
      .filter((claim) => claim.slot === slot && !claim.isGuess)
      .sort((a, b) => b.score - a.score)
      .map(({ column }) => column);
  const [texts, ids, addresses] = [
    columnsFor('post.text'),
    columnsFor('post.id'),
    columnsFor('post.permalink'),
  ];
  const hasReplyText = texts.some(isReply);
  const holdsComments = ids.some(
    (id) => id.says('comment') && !isSparse(id) && (hasReplyText || !isReply(id)),
  );
  const text = texts.find((column) => column.says('comment') && column.holds('prose')) ?? texts[0];
  const shared = [...ids, ...addresses].filter((column) => text && isSharedByPosts(column, text));
  // With no ids to go by, a row is a comment when the post's words are absent, or repeat beside different ones.
  const showsComments =
    text?.says('comment') === true &&
    text.isMostlyFilled &&
    texts.every((other) => other.says('comment') || isSharedByPosts(other, text));
  const bare = ids.find((column) => !column.says('post', 'comment') && !isRowNumber(column));

  function namesThread(column: Column): boolean {
    if (shared.includes(column) && (column.says('post') || addresses.includes(column))) return true;
    if (holdsComments) return column.says('post') || (addresses.includes(column) && isOfSubmissions(column));
    // Beside an `id` that is the network's own, a `post_id` that differs from it is another post's.
    if (!bare || !ids.includes(column) || !column.says('post') || !(bare.agreement(column, isSamePost) < 1))
      return false;
    return (
      bare.holds('fullname') ||
      addresses.some(
        (address) => address.agreement(bare, isAddressOf) > address.agreement(column, isAddressOf),
      ) ||
      columnsFor('parent.id').some((parent) => parent.agreement(column, isSamePost) > 0)
    );
  }

  const thread = ids.find((id) => id.says('post') && namesThread(id));
  /** Beside a `submission_id` that is the thread and an `author`, `submission_author` is the thread's. */
  function describesThread({ column, slot }: Claim): boolean {
    const isOwn = (other: Column) => !other.says('post') && !other.isEmpty;
    if (showsComments && column.says('post') && columnsFor(slot).some((other) => other.says('comment')))
      return true;
    return (
      column.says('post') && column.name.words[0] === thread?.name.words[0] && columnsFor(slot).some(isOwn)
    );
  }

  const threads = shared.find(namesThread) ?? columnsFor('root.id')[0] ?? columnsFor('root.permalink')[0];
  /** Of two authors, times or counts, one that never changes within a thread is that of its first post. */
  function isSteadyInThread({ column, slot }: Claim): boolean {
    if (!threads || column.isEmpty || !OF_EACH_POST.test(slot)) return false;
    // A date is steady beside its own exact time.
    const rivals = columnsFor(slot).filter((other) => !(other.agreement(column, isAlike) > 0.9));
    return (
      rivals.length > 0 &&
      changesWithin(threads, column) === 0 &&
      rivals.some((other) => changesWithin(threads, other) > MIN_CHANGES)
    );
  }

  return claims.flatMap((claim): Claim[] => {
    const { column, slot, score } = claim;
    if (!slot.startsWith('post.') || slot === 'post.posts' || slot === 'post.kind') return [claim];
    const toRoot: Claim[] = [{ ...claim, slot: slot.replace('post', 'root') as Slot }];
    if (column.says('comment')) {
      // A bare `reply_id` is the post that was answered, and `response_tweet_id` the answer.
      if (slot === 'post.id' && !holdsComments && isReply(column) && ids.length > 1)
        return column.says('post')
          ? []
          : [{ ...claim, slot: 'parent.id', score: score - 5, isLastResort: true }];
      return [{ ...claim, score: score + (holdsComments || showsComments || shared.length > 0 ? 5 : -2) }];
    }
    if (column.says('original') && isSparse(column) && IDENTIFYING.test(slot)) return [];
    if (namesThread(column) || describesThread(claim) || isSteadyInThread(claim)) return toRoot;
    if (
      slot === 'post.title' &&
      (holdsComments || shared.length > 0) &&
      text &&
      isSharedByPosts(column, text)
    )
      return toRoot;
    return slot === 'post.id' && shared.includes(column) ? [] : [claim];
  });
}

export function isSamePost(a: string, b: string): boolean {
  return a.replace(/^t\d_/, '') === b.replace(/^t\d_/, '');
}

function isAlike(a: string, b: string): boolean {
  return a === b || isSameMoment(b, a);
}

function changesWithin(groups: Column, column: Column): number {
  const firsts = new Map<string | undefined, string | undefined>();
  return column.cells.filter((cell, row) => {
    const group = groups.cells[row];
    if (!firsts.has(group)) firsts.set(group, cell);
    return group !== undefined && firsts.get(group) !== cell;
  }).length;
}

function isReply({ name }: Column): boolean {
  return name.words.some((word) => /^(?:reply|response|answer)$/.test(word));
}

function isSparse(column: Column): boolean {
  return column.cells.length > 0 && !column.isMostlyFilled;
}

function isOfSubmissions(column: Column): boolean {
  return column.shareWhere((cell) => postAt(cell)?.id.startsWith('t3_') === true) > 0.9;
}

export function isRowNumber({ filled }: Column): boolean {
  const first = Number(filled[0]);
  return first <= 1 && filled.every((cell, at) => Number(cell) === first + at);
}

/** Whether many rows have one value and different texts. A spreadsheet's rounding does that too, and has its own remedy. */
function isSharedByPosts(column: Column, texts: Column): boolean {
  const isLink = column.holds('url');
  if (isLink && !column.holds('address')) return false;
  const textByValue = new Map<string, string>();
  let clashes = 0;
  column.cells.forEach((cell, row) => {
    // A repost may carry its original's address.
    const start = texts.cells[row]?.replace(/^RT @\w+:? /, '').slice(0, 15);
    if (cell === undefined || start === undefined || cell.endsWith('000') || isRounded(cell)) return;
    if ((textByValue.get(cell) ?? start) !== start) clashes++;
    textByValue.set(cell, start);
  });
  return clashes > column.filled.length * (column.says('id') && !column.says('post') ? 0.6 : 0.2);
}
