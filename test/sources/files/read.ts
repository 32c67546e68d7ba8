import { corpusFromFacts } from '../../../src/corpus/builder.ts';
import { corpusFacts } from '../../../src/corpus/to-facts.ts';
import { Presence } from '../../../src/model/facts.ts';
import { mergePosts, mergeUsers } from '../../../src/model/merge.ts';
import { toRecord } from '../../../src/model/to-record.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { jsonLines, scratchFile } from '../../support/files.ts';

/** The graph that the paths give, merged as an import would merge it. */
export function readPaths(paths, options = {}) {
  return mergedFacts(readFiles(paths, options));
}

export async function mergedFacts({ facts, files }) {
  const all = [];
  for await (const batch of facts) all.push(...batch);
  const post = merged(all, 'post', mergePosts);
  return {
    facts: all,
    files,
    report: files[0],
    post,
    user: merged(all, 'user', mergeUsers),
    posts: Object.values(post).filter(({ presence }) => presence === Presence.full),
    context: Object.values(post).filter(({ presence }) => presence === Presence.context),
    follows: all.filter(({ type }) => type === 'follow').map((fact) => `${fact.follower}>${fact.followee}`),
  };
}

/** The name says nothing of the format. */
export function read(content, options = {}) {
  return readPaths([scratchFile('input', content)], options);
}

export function readLines(values, options = {}) {
  return read(jsonLines(values), options);
}

function merged(facts, type, merge) {
  const byKey = {};
  for (const fact of facts) {
    if (fact.type === type) byKey[fact.key] = byKey[fact.key] ? merge(byKey[fact.key], fact) : fact;
  }
  return byKey;
}

/** What an export of the paths would hold. */
export async function recordsAt(paths, options = {}) {
  const { facts, files } = readFiles(paths, options);
  const records = [...corpusFacts(await corpusFromFacts(facts))]
    .flat()
    .flatMap((fact) => toRecord(fact) ?? []);
  return { records, report: files[0], warnings: files.flatMap(({ warnings }) => warnings) };
}

export function recordsIn(content, options = {}) {
  return recordsAt([scratchFile('input', content)], options);
}

/** Whether the record has these fields. Lists may be in any order. */
export function isLike(record, fields) {
  const plain = (value) => JSON.stringify(Array.isArray(value) ? value.toSorted() : value);
  return Object.entries(fields).every(([field, value]) => plain(record[field]) === plain(value));
}
