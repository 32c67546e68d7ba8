// Who is meant by a handle, and who is deleted.
import type { HandleSpan, UserFact } from './facts.ts';
import { compareKeys, handleKeyOf, isHandleKey } from './keys.ts';
import { type Fate, type Marks, ownerTag } from './marks.ts';
import { compareSpans, compareTimes, handlesOf, mergeUsers } from './merge.ts';

export interface Owner {
  /** Unknown for a deleted user who once had the handle: `tag` stands for them. */
  key?: string;
  tag?: string;
  fate: Fate;
}

/** `untilMs` is when the user was next seen under another handle. */
type Claim = Owner & Omit<HandleSpan, 'handle'> & { untilMs?: number };

/** The keys by which a user with an id can be named. */
export function handleKeysOf(user: UserFact): string[] {
  return isHandleKey(user.key) ? [] : handlesOf(user).map(({ handle }) => handleKeyOf(user.key, handle));
}

/** A user, with what is known of the handle-only users who turned out to be them. The user's own handle stands. */
export function joinUsers(user: UserFact, others: UserFact[]): UserFact {
  const withoutHandle = (other: UserFact) => ({ ...other, handle: undefined, handles: undefined });
  return others.map(withoutHandle).reduce(mergeUsers, user);
}

export class Owners {
  private readonly marks: Marks;
  private readonly usersWith: (handleKey: string) => UserFact[];

  /** `usersWith` gives the users with an id who have ever had a handle. */
  constructor(marks: Marks, usersWith: (handleKey: string) => UserFact[]) {
    this.marks = marks;
    this.usersWith = usersWith;
  }

  /** Carries a delete from a user's id to their handles and back. Call it for every user before asking anything. */
  spreadDelete(user: UserFact): void {
    const { marks } = this;
    const handleKeys = handleKeysOf(user);
    if (handleKeys.some((handleKey) => marks.isDeleted('user', handleKey))) marks.add('user', user.key);
    if (!marks.isDeleted('user', user.key)) return;
    for (const handleKey of handleKeys) {
      const { firstMs, lastMs, untilMs } = spanOf(user, handleKey);
      marks.add('user', handleKey, [{ owner: ownerTag(user.key), firstMs, lastMs, untilMs }]);
    }
  }

  /** Whether the answer for this handle can depend on the time. */
  hasChangedHands(handleKey: string): boolean {
    return this.claimsOn(handleKey).length > 1;
  }

  /** Who was meant by an id or a handle at a time, or else most recently. A handle that nobody has means itself. */
  of(key: string, timeMs?: number): Owner {
    const fate = this.marks.fateOfUser(key);
    if (!isHandleKey(key)) return { key, fate };
    const claim = claimAt(this.claimsOn(key), timeMs);
    return claim ? { key: claim.key, tag: claim.tag, fate: fate ?? claim.fate } : { key, fate };
  }

  /** The same, or undefined when they are gone. */
  keyOf(key: string, timeMs?: number): string | undefined {
    const owner = this.of(key, timeMs);
    return owner.fate ? undefined : owner.key;
  }

  /** The user whom a sighting describes. */
  ofUser(user: UserFact): string | undefined {
    return this.keyOf(user.key, handlesOf(user)[0]?.lastMs);
  }

  private claimsOn(handleKey: string): Claim[] {
    const { marks } = this;
    const living = this.usersWith(handleKey)
      .map((user) => ({ ...spanOf(user, handleKey), key: user.key, fate: marks.fateOfUser(user.key) }))
      .filter(({ fate }) => fate !== 'deleted');
    const deleted = (marks.get('user', handleKey) ?? [])
      .filter(({ active }) => active === undefined)
      .map(({ owner, ...span }): Claim => ({ ...span, tag: owner, fate: 'deleted' }));
    return [...living, ...deleted].sort(
      (a, b) => compareSpans(a, b) || compareKeys(a.key ?? '', b.key ?? ''),
    );
  }
}

function spanOf(user: UserFact, handleKey: string): HandleSpan & { untilMs?: number } {
  const spans = handlesOf(user);
  const span = spans.find(({ handle }) => handleKeyOf(user.key, handle) === handleKey) as HandleSpan;
  const later = spans
    .flatMap(({ firstMs, lastMs }) => [firstMs, lastMs])
    .filter((timeMs): timeMs is number => compareTimes(timeMs, span.lastMs) > 0);
  return { ...span, untilMs: later.length > 0 ? Math.min(...later) : undefined };
}

/** Whoever was last seen with the handle by then, unless they had given it up: then whoever took it next. */
function claimAt(latestFirst: Claim[], timeMs: number | undefined): Claim | undefined {
  if (timeMs === undefined || latestFirst.length < 2) return latestFirst[0];
  const lastSeenBy = ({ firstMs, lastMs }: Claim) => (compareTimes(lastMs, timeMs) <= 0 ? lastMs : firstMs);
  const hasBegun = ({ firstMs }: Claim) => compareTimes(firstMs, timeMs) <= 0;
  const begun = latestFirst.filter(hasBegun).sort((a, b) => compareTimes(lastSeenBy(b), lastSeenBy(a)));
  const coming = latestFirst
    .filter((claim) => !hasBegun(claim))
    .sort((a, b) => compareTimes(a.firstMs, b.firstMs));
  return begun.find(({ untilMs = Infinity }) => untilMs > timeMs) ?? coming[0] ?? begun[0];
}
