// The nodes that `merge/` would write for the same facts.
import type { History } from '../../corpus/history.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { UserFact } from '../../model/facts.ts';
import { handleKeysOf } from '../../model/owners.ts';
import { referredUser, userNodeOf } from '../merge/users.ts';
import { urlFields, userFields } from '../node-fields.ts';
import { SCHEMA_VERSION } from '../schema.ts';
import { count, time } from './cells.ts';
import type { GraphFiles } from './graph-files.ts';
import { writePostNodes } from './post-nodes.ts';

const USER_COLUMNS = [
  ...['seenAt:datetime', 'followers:long', 'following:long', 'posts:long', 'imports:long[]'],
  ...['key', 'id', 'platform', 'handle', 'handleKey', 'name'],
  ...['formerHandles:string[]', 'handleHistory', 'sightings'],
];

/** The id of the first node of each kind. The others follow in the corpus's order. */
export interface FirstIds {
  users: number;
  posts: number;
  hashtags: number;
  urls: number;
}

export function writeNodes(files: GraphFiles, history: History, importId: number): FirstIds {
  const { hashtags, urls } = history.corpus;
  files.nodes('Swaygraph', ['name', 'schemaVersion:long'], (next) =>
    next().value('schema').value(SCHEMA_VERSION),
  );
  writeBookkeeping(files, history);
  return {
    users: writeUserNodes(files, history),
    posts: writePostNodes(files, history, importId),
    hashtags: files.nodes('Hashtag', ['swaygraph:boolean', 'name'], (next) => {
      for (let tag = 0; tag < hashtags.count; tag++) next().value(true).text(hashtags.keys, tag);
    }),
    urls: files.nodes('Url', ['swaygraph:boolean', 'url', 'fullUrl'], (next) => {
      for (let url = 0; url < urls.count; url++)
        next()
          .value(true)
          .fields(urlFields(stringAt(urls.keys, url)));
    }),
  };
}

function writeUserNodes(files: GraphFiles, history: History): number {
  const { users } = history.corpus;
  const renamed: UserFact[] = [];
  const first = files.nodes('User', USER_COLUMNS, (next) => {
    for (let index = 0; index < users.count; index++) {
      const [own, ...others] = history.sightingsOfUser(index) as UserFact[];
      const node = own ? userNodeOf(own, others) : { user: referredUser(stringAt(users.keys, index)) };
      const fields = userFields(node);
      const csv = next().plain(time(fields.seenAt as number));
      for (const name of ['followers', 'following', 'posts']) csv.plain(count(fields[name] as number));
      csv.fields(fields);
      if (fields.formerHandles) renamed.push(node.user);
    }
  });
  files.nodes('FormerHandle', ['key', 'user'], (next) => {
    for (const user of renamed)
      for (const key of handleKeysOf(user).slice(1)) next().value(key).value(user.key);
  });
  return first;
}

function writeBookkeeping(files: GraphFiles, { marks, formerKeys }: History): void {
  files.nodes('Deleted', ['digest', 'detail'], (next) => {
    for (const { digest, detail } of marks.facts())
      next()
        .value(digest)
        .value(detail && JSON.stringify(detail));
  });
  files.nodes('FormerId', ['key', 'post'], (next) => {
    for (const [former, key] of formerKeys)
      if (marks.placeholderKey(key) === key) next().value(former).value(key);
  });
}
