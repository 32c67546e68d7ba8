// A write to memory: what it bears on goes through a small builder, whose corpus is a patch for the large one.
import { CorpusBuilder } from '../../corpus/builder.ts';
import type { History } from '../../corpus/history.ts';
import type { Patch } from '../../corpus/patch/index.ts';
import type { Table } from '../../corpus/patch/referrers.ts';
import { maskOf, rowsOf } from '../../corpus/patch/splice.ts';
import { findString, stringAt } from '../../corpus/strings.ts';
import { postFact } from '../../corpus/to-facts.ts';
import { type Fact, Presence } from '../../model/facts.ts';
import { postKeysOf, userKeysOf } from '../../model/references.ts';
import { Scope } from './scope.ts';
import { type Sightings, TABLES } from './sightings.ts';

export interface Revision {
  patch: Patch;
  /** That of the patch's corpus. */
  history: History;
  warnings: string[];
  /** Posts and reposts that were absent before, or known only from others; or else, that were not yet of an import. */
  countNewPosts(importId?: number): number;
}

/** `correction` changes the sightings of a post. Nothing is changed yet. */
export function revise(
  held: Sightings,
  given: Fact[],
  correction?: { post: string; change(fact: Fact): Fact },
): Revision {
  const facts = given.map((fact) => asHeld(held, fact));
  const scope = new Scope(held, facts);
  if (correction) scope.openPost(correction.post);
  let history: History;
  for (;;) {
    const { size } = scope;
    history = settle(held, scope, facts, correction?.change);
    widen(held, scope, history);
    if (scope.size === size) break;
  }

  const { corpus } = history;
  const [users, posts] = TABLES.map((table) => {
    const isKnown = new Set(
      rowsOf(held.corpus[table].keys, corpus[table].keys).map((row) => keyAt(held, table, row)),
    );
    const shown = Array.from({ length: corpus[table].count }, (_, row) => stringAt(corpus[table].keys, row));
    return [...new Set([...scope.open[table].keys(), ...shown.filter((key) => !isKnown.has(key))])];
  });
  const sightingsOf = (key: string) =>
    (scope.open.posts.get(key) ?? []).filter((fact) => fact.type === 'post');
  const wasShared = (key: string) =>
    scope.sharing(key).filter((post) => sightingsOf(post).length > 0).length > 1;
  const wasCounted = (key: string, importId?: number) =>
    sightingsOf(key).some(({ presence }) => presence === Presence.full) &&
    (importId === undefined || sightingsOf(key).some(({ imports }) => imports?.includes(importId)));
  return {
    patch: { users, posts, corpus },
    history,
    warnings: history.warnings((key) => !wasShared(key)),
    countNewPosts: (importId) =>
      corpus.posts.presence.filter(
        (presence, post) =>
          presence === Presence.full &&
          (importId === undefined || history.importsOf(post)?.includes(importId)) &&
          !wasCounted(stringAt(corpus.posts.keys, post), importId),
      ).length,
  };
}

/** A small builder cannot tell by itself what the large corpus holds. */
function asHeld({ corpus, latest }: Sightings, fact: Fact): Fact {
  if ((fact.type !== 'delete' && fact.type !== 'account') || !fact.ifHeld) return fact;
  const target = fact.type === 'account' ? 'user' : fact.target;
  if (fact.type === 'account' && fact.active) return fact;
  const isHeld =
    (target === 'user' && findString(corpus.users.keys, fact.key) >= 0) ||
    (target === 'post' && findString(corpus.posts.keys, latest.formerKeys.current(fact.key)) >= 0);
  return isHeld ? { ...fact, ifHeld: undefined } : fact;
}

function settle(
  held: Sightings,
  { open, context }: Scope,
  facts: Fact[],
  change = (fact: Fact) => fact,
): History {
  const builder = new CorpusBuilder(held.latest);
  const stored = [...context.values(), ...open.users.values(), ...open.posts.values()].flat();
  for (const fact of stored) if (fact.type !== 'label') builder.add(change(fact));
  for (const fact of stored) if (fact.type === 'label') builder.add(fact);
  for (const fact of facts) builder.add(fact);
  return builder.buildWithHistory();
}

/** Opens what the result turns out to bear on. */
function widen(held: Sightings, scope: Scope, { corpus, marks, formerKeys }: History): void {
  const posts = [...scope.open.posts.keys()];
  const shown = rowsOf(held.corpus.posts.keys, posts).map((post) => postFact(held.corpus, post));
  const before = [...shown, ...[...scope.open.users.values(), ...scope.open.posts.values()].flat()];
  const named = {
    users: [...scope.open.users.keys(), ...before.flatMap(userKeysOf)],
    posts: before.flatMap(postKeysOf),
  };
  scope.openReferrers(
    'posts',
    posts.filter((key) => marks.fateOfPost(key) || formerKeys.current(key) !== key),
  );
  // What is only referred to goes with its last referrer, so one more of them tells whether it stays.
  for (const table of TABLES) {
    const known = rowsOf(held.corpus[table].keys, named[table]);
    const stays = known.length > 0 ? maskOf(held.corpus[table].keys, corpus[table].keys) : [];
    const missing = known.filter((row) => !stays[row]).map((row) => keyAt(held, table, row));
    for (const key of missing) scope[table === 'users' ? 'openUser' : 'openPost'](key);
    scope.openReferrers(table, missing, true);
  }
}

function keyAt({ corpus }: Sightings, table: Table, row: number): string {
  return stringAt(corpus[table].keys, row);
}
