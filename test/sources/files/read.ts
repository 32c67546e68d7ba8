import { Presence } from '../../../src/model/facts.ts';
import { mergePosts, mergeUsers } from '../../../src/model/merge.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { jsonLines, scratchFile } from '../../support/files.ts';

/** The graph that the paths give, merged as an import would merge it. */
export async function readPaths(paths, options = {}) {
  const { facts, files } = readFiles(paths, options);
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
