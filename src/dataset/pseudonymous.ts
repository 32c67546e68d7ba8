// Pseudonymity belongs to the study: its first such write sets it, and every later write obeys it.
import { SwaygraphError } from '../model/errors.ts';
import type { DeleteFact, Fact } from '../model/facts.ts';
import { platformOf } from '../model/keys.ts';
import { Marks, markDigest, markedKeysOf, markFact } from '../model/marks.ts';
import type { MixedFacts } from '../model/packed-facts.ts';
import { hasPseudonymHandle, looksPseudonymous, UNKNOWN_KEY } from '../model/pseudonym-shapes.ts';
import { withPosts, withUsers } from '../model/references.ts';
import {
  existingPseudonymKey,
  fingerprintOf,
  KEY_VARIABLE,
  keyPath,
  pseudonymKey,
} from '../sources/pseudonym-key.ts';
import { Pseudonyms } from '../sources/pseudonymize.ts';
import type { Destination } from './gate.ts';

const MIXED =
  'This study holds real names beside pseudonyms, so a person may be in it twice. To mend that, import the files into a new study.';

const LATE_MARKS =
  'These delete marks name real ids, so they cannot find what the study already holds under pseudonyms. They keep it out of later imports. To remove it, use `swaygraph forget`.';

/** What one write has asked for and shown so far. */
export interface PseudonymWrite {
  isAsked: boolean;
  /** It holds an export of version 1, which does not say that it is pseudonymous. */
  hasOldPseudonyms?: boolean;
  warn(note: string): void;
}

/** Whether neither the write, the study nor the facts have to do with pseudonyms. Packed facts never say that they are. */
export function staysAsItIs(facts: MixedFacts, into: Destination, write: PseudonymWrite): boolean {
  if (write.isAsked || write.hasOldPseudonyms || into.pseudonymKey || into.hasStoredMarks) return false;
  return facts.every((fact) => fact.type === 'packed' || !(fact.pseudonymKey || hasPseudonymHandle(fact)));
}

export async function applyPseudonyms(
  facts: Fact[],
  into: Destination,
  write: PseudonymWrite,
): Promise<Fact[]> {
  if (staysAsItIs(facts, into, write)) return facts;
  const { isAsked, warn } = write;
  const restored = new Set(facts.map((fact) => fact.pseudonymKey));
  restored.delete(undefined);
  write.hasOldPseudonyms ||= facts.some((fact) => !fact.pseudonymKey && hasPseudonymHandle(fact));
  if (!into.pseudonymKey && !isAsked && restored.size === 0) {
    if (!write.hasOldPseudonyms)
      return into.hasStoredMarks ? [...(await deletedAsPseudonyms(facts, into)), ...facts] : facts;
    // Version 1 let the two be mixed, and its exports must open whole.
    if (facts.every(looksPseudonymous) && (await into.names()) === 'none') into.pseudonymKey = UNKNOWN_KEY;
    else warn(MIXED);
    return facts;
  }
  const names = into.pseudonymKey ? 'pseudonyms' : await into.names();
  if (names === 'real') {
    throw new SwaygraphError(
      'conflict',
      'This study holds real names, so pseudonyms would put everyone in it twice. Write pseudonymous data to a study of its own, with --study NAME.',
    );
  }
  // Only version 1 could mix them.
  if (names === 'both') warn(MIXED);
  const adopt = (fingerprint: string) => {
    if (
      into.pseudonymKey &&
      ![fingerprint, into.pseudonymKey].some((key) => key === UNKNOWN_KEY) &&
      fingerprint !== into.pseudonymKey
    ) {
      throw new SwaygraphError(
        'conflict',
        `The pseudonyms of this study were made with another key, and nothing more was written. ${keyAdvice(into.folder)}`,
      );
    }
    if (names !== 'both' && (into.pseudonymKey ?? UNKNOWN_KEY) === UNKNOWN_KEY)
      into.pseudonymKey = fingerprint;
  };
  for (const fingerprint of restored) adopt(fingerprint as string);

  const isReal = realAmong(facts, write);
  const givenMarks = facts.filter((fact) => fact.type === 'mark').filter((mark) => !mark.pseudonymKey);
  if (givenMarks.length > 0 && (await into.names()) !== 'none') warn(LATE_MARKS);
  const real = facts.filter(isReal);
  if (real.length === 0 && facts.length > 0 && into.pseudonymKey) return facts;
  const secret = into.pseudonymKey ? existingPseudonymKey(into.folder) : pseudonymKey(into.folder);
  if (!secret)
    throw new SwaygraphError(
      'conflict',
      `This study is pseudonymous, and its key is missing. ${keyAdvice(into.folder)}`,
    );
  adopt(fingerprintOf(secret));
  const pseudonyms = new Pseudonyms(secret);
  const arriving = new Marks();
  for (const mark of givenMarks) arriving.addFact(mark);
  const carried = [await into.marksFor(real), arriving].flatMap((marks) =>
    carriedMarks(real, marks, pseudonyms),
  );
  return [...carried, ...facts.map((fact) => (isReal(fact) ? pseudonymize(fact, pseudonyms) : fact))];
}

/** Tells the facts that still need pseudonyms. A label or a delete may name what is stored. */
function realAmong(facts: Fact[], { isAsked, hasOldPseudonyms }: PseudonymWrite): (fact: Fact) => boolean {
  const goesByShape = hasOldPseudonyms || (!isAsked && facts.every(looksPseudonymous));
  return (fact) => {
    if (fact.pseudonymKey || fact.type === 'mark') return false;
    const mayBeStored = goesByShape || fact.type === 'label' || (fact.type === 'delete' && !isAsked);
    return !(mayBeStored && looksPseudonymous(fact));
  };
}

function keyAdvice(folder: string): string {
  return `Set ${KEY_VARIABLE} to the study's key, or put it in ${keyPath(folder)}.`;
}

/** What was deleted under its real name stays deleted under its pseudonym. */
function carriedMarks(facts: Fact[], marks: Marks, pseudonyms: Pseudonyms): Fact[] {
  if (marks.isEmpty) return [];
  return facts.flatMap(markedKeysOf).flatMap(([target, key]): Fact | [] => {
    const detail = marks.get(target, key);
    if (detail?.length === 0) return { type: 'delete', target, key: pseudonyms.key(key) };
    return detail ? markFact(markDigest(target, pseudonyms.key(key)), detail) : [];
  });
}

/** The reverse, for a graph of version 1, which could take real names after it had forgotten a pseudonym. */
async function deletedAsPseudonyms(facts: Fact[], into: Destination): Promise<DeleteFact[]> {
  const secret = existingPseudonymKey(into.folder);
  if (!secret) return [];
  const pseudonyms = new Pseudonyms(secret);
  const named = new Map(facts.flatMap(markedKeysOf).map((name) => [name.join(' '), name]));
  const deletes = Array.from(
    named.values(),
    ([target, key]): DeleteFact => ({ type: 'delete', target, key }),
  );
  const hashed = deletes.map((fact) => ({ ...fact, key: pseudonyms.key(fact.key) }));
  const marks = await into.marksFor(hashed);
  return deletes.filter(({ target }, at) => marks.isDeleted(target, hashed[at].key));
}

/** The fact with no id, handle, name or link that tells who is meant. */
export function pseudonymize(real: Fact, pseudonyms: Pseudonyms): Fact {
  const keyFor = (key: string) => pseudonyms.key(key);
  const fact = withPosts(withUsers(real, keyFor), keyFor);
  switch (fact.type) {
    case 'user': {
      const handleFor = (handle: string) => pseudonyms.handle(platformOf(fact.key), handle);
      const handles = fact.handles?.map((span) => ({ ...span, handle: handleFor(span.handle) }));
      return { ...fact, handle: fact.handle && handleFor(fact.handle), handles, name: undefined };
    }
    case 'post':
      return {
        ...fact,
        formerKeys: fact.formerKeys?.map(keyFor),
        text: fact.text && pseudonyms.text(platformOf(fact.key), fact.text),
        urls: fact.urls.filter((url) => !pseudonyms.isPersonalUrl(url)),
        // A user's own page on Reddit is a forum with their name.
        forum: fact.forum?.replace(
          /^u[_/](.*)/is,
          (_, handle) => `u_${pseudonyms.handle(platformOf(fact.key), handle)}`,
        ),
        // They may hold anything, but a discussion document is known by having them.
        properties: fact.properties && 'null',
      };
    case 'follow':
    case 'like':
      return { ...fact, key: fact.key && keyFor(fact.key) };
    case 'delete':
      return fact.target === 'follow' || fact.target === 'like' ? { ...fact, key: keyFor(fact.key) } : fact;
    default:
      return fact;
  }
}

/** How the keys that a source gives are stored in a study. */
export function storedKeys(folder: string, isPseudonymous: boolean): (key: string) => string {
  const secret = isPseudonymous ? existingPseudonymKey(folder) : undefined;
  const pseudonyms = secret === undefined ? undefined : new Pseudonyms(secret);
  return (key) => pseudonyms?.key(key) ?? key;
}
