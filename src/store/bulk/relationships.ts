// The relationships that `merge/` would write for the same facts.
import type { Adjacency } from '../../corpus/adjacency.ts';
import type { History } from '../../corpus/history.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { LinkFact } from '../../model/facts.ts';
import { hashtagKey } from '../../model/hashtags.ts';
import { endsOf } from '../../model/merge.ts';
import { STANCES } from '../../model/records.ts';
import { linkFields } from '../merge/links.ts';
import { LINKS } from '../read.ts';
import { REFERENCES } from '../rows.ts';
import type { GraphFiles } from './graph-files.ts';
import type { FirstIds } from './nodes.ts';

export function writeRelationships(files: GraphFiles, history: History, ids: FirstIds, importId: number) {
  const { posts, hashtags, answers } = history.corpus;
  files.relationships('POSTS', [], (csv) =>
    eachKnown(posts.author, (post, user) => csv.begin(ids.users + user, ids.posts + post)),
  );
  files.relationships('MENTIONS', [], (csv) =>
    eachEdge(posts.mentions, (post, user) => csv.begin(ids.posts + post, ids.users + user)),
  );
  files.relationships('CONTAINS', [], (csv) =>
    eachEdge(posts.urls, (post, url) => csv.begin(ids.posts + post, ids.urls + url)),
  );
  const isName = Uint8Array.from({ length: hashtags.spellings.offsets.length - 1 }, (_, index) => {
    const spelling = stringAt(hashtags.spellings, index);
    return Number(hashtagKey(spelling) === spelling);
  });
  files.relationships('TAGS', ['spelling'], (csv) =>
    eachEdge(posts.hashtags, (post, tag, edge) => {
      csv.begin(ids.posts + post, ids.hashtags + tag);
      if (isName[posts.spellings[edge]]) csv.plain('');
      else csv.text(hashtags.spellings, posts.spellings[edge]);
    }),
  );
  for (const [type, field] of Object.entries(REFERENCES)) {
    files.relationships(type, field === 'replyTo' ? ['stance'] : [], (csv) =>
      eachKnown(posts[field], (post, other) => {
        csv.begin(ids.posts + post, ids.posts + other);
        if (field === 'replyTo') csv.value(STANCES[posts.stance[post]]);
      }),
    );
  }
  files.relationships('ANSWERS', ['imports:long[]', 'stance'], (csv) => {
    for (const [answer, from] of answers.from.entries())
      csv
        .begin(ids.posts + from, ids.posts + answers.to[answer])
        .value(importId)
        .value(STANCES[answers.stance[answer]]);
  });
  for (const type of ['follow', 'like'] as const) writeLinks(files, history, type, ids, importId);
}

/** A follow is listed under its follower, and a like under its post. The other end is a user. */
function writeLinks(
  files: GraphFiles,
  history: History,
  type: 'follow' | 'like',
  ids: FirstIds,
  importId: number,
) {
  const { users, posts, follows, likedBy } = history.corpus;
  const isFollow = type === 'follow';
  const isWhole = history.showsLinksWhole(type);
  const imports = String(importId);
  const columns = ['imports:long[]', ...(isWhole ? [] : ['key', 'sightings', 'otherKeys:string[]'])];
  let byUser = { owner: -1, sightings: new Map<number, LinkFact[]>() };
  files.relationships(LINKS[type][1], columns, (csv) =>
    eachEdge(isFollow ? follows : likedBy, (owner, user) => {
      if (isFollow) csv.begin(ids.users + owner, ids.users + user);
      else csv.begin(ids.users + user, ids.posts + owner);
      csv.plain(imports);
      if (isWhole) return;
      if (byUser.owner !== owner) byUser = { owner, sightings: sightingsByUser(history, type, owner) };
      const other = stringAt(users.keys, user);
      const [from, to] = isFollow
        ? [stringAt(users.keys, owner), other]
        : [other, stringAt(posts.keys, owner)];
      const fields = linkFields({ from, to, sightings: byUser.sightings.get(user) as LinkFact[] });
      csv.value(fields.detail).fields(fields);
    }),
  );
}

function sightingsByUser(history: History, type: 'follow' | 'like', owner: number): Map<number, LinkFact[]> {
  const byUser = new Map<number, LinkFact[]>();
  for (const link of history.linksOf(type, owner)) {
    const user = history.userMeantBy(endsOf(link)[type === 'follow' ? 1 : 0]);
    if (!byUser.get(user)?.push(link)) byUser.set(user, [link]);
  }
  return byUser;
}

function eachKnown(column: Int32Array, visit: (row: number, value: number) => void): void {
  for (let row = 0; row < column.length; row++) if (column[row] >= 0) visit(row, column[row]);
}

function eachEdge(
  { offsets, targets }: Adjacency,
  visit: (row: number, target: number, edge: number) => void,
) {
  for (let row = 0; row + 1 < offsets.length; row++)
    for (let edge = offsets[row]; edge < offsets[row + 1]; edge++) visit(row, targets[edge], edge);
}
