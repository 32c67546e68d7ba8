// What some columns mean only in the company of others, or on one network.
import { isSameText } from './assign.ts';
import { type Claims, MAPPED } from './claims.ts';
import type { Column } from './column.ts';
import type { Slot, Subject } from './fields.ts';
import { isRowNumber } from './row-subject.ts';

const MIN_NAMES = 5;

function drop(claims: Claims, slot: Slot, reason: string): void {
  for (const { column } of claims.in(slot)) claims.refuse(column, reason);
}

/** A few people go by one word, but not all, and seldom with digits or underscores in it. */
function isAllHandles(names: Column): boolean {
  return (
    new Set(names.filled).size >= MIN_NAMES &&
    names.share('handle') === 1 &&
    names.shareWhere((cell) => /[\d_.@]/.test(cell)) > 0.2
  );
}

/** A name is the handle when nothing else tells authors apart, and is none when an id does. */
export function settleAuthors(claims: Claims): void {
  for (const subject of ['post', 'reposted', 'quoted', 'referenced', 'parent', 'root'] as const) {
    const [[handle], [name]] = [claims.in(`${subject}.handle`), claims.in(`${subject}.name`)];
    const isKnown =
      claims.has(`${subject}.authorId`) || claims.first(`${subject}.permalink`)?.holds('address');
    if (!handle && name && !claims.has(`${subject}.authorId`) && (!isKnown || name.column.holds('handle')))
      claims.move(name, `${subject}.handle`, 'no other column names the author');
    else if (!handle && name && isAllHandles(name.column))
      claims.move(name, `${subject}.handle`, 'it holds handles, not names');
    if (!handle || handle.score === MAPPED || handle.column.shareWhere((cell) => cell.includes(' ')) <= 0.3)
      continue;
    const isSwapped = name !== undefined && name.score !== MAPPED && name.column.share('handle') === 1;
    if (isSwapped) claims.move(name, `${subject}.handle`, 'it holds handles, not names');
    if (isSwapped || (!name && isKnown))
      claims.move(handle, `${subject}.name`, 'it holds names, not handles');
  }
  const statuses = claims.first('post.posts')?.name.words.join(' ');
  for (const { column } of claims.in('post.likes')) {
    if (column.name.words.join(' ').replace(/favou?rites/, 'statuses') === statuses)
      claims.refuse(column, 'it counts the posts that the author has liked');
  }
}

export function settlePlatformFields(claims: Claims, platform: string | undefined): void {
  drop(claims, 'post.weight', 'only an edge has one');
  if (platform === 'reddit') settleReddit(claims);
  else drop(claims, 'post.forum', 'only Reddit has forums');
  if (platform === 'mastodon') {
    if (claims.first('post.name')?.says('username'))
      drop(claims, 'post.name', 'it is the handle without its server');
  } else {
    drop(claims, 'post.visibility', "only Mastodon's is read");
    for (const claim of claims.in('post.uri')) claims.move(claim, 'post.permalink');
  }
  if (platform !== 'bluesky') drop(claims, 'post.indexedAt', 'another column holds the time');
  const [[title], text] = [claims.in('post.title'), claims.first('post.text')];
  if (!title || !text || platform === 'reddit' || platform === 'mastodon') return;
  const addsWords = title.column.holds('prose') && title.column.agreement(text, isSameText) < 0.5;
  claims.refuse(title.column, 'only Reddit has titles', addsWords ? 'post.title' : undefined);
}

function settleReddit(claims: Claims): void {
  // A submission's thread is itself.
  const [thread] = claims.in('root.permalink');
  if (thread?.column.variety === 1 && claims.has('post.title') && !claims.has('post.id', 'post.permalink'))
    claims.move(thread, 'post.permalink', "it holds the submissions' addresses");
  const [name] = claims.in('post.name');
  if (!claims.has('post.handle') && name?.column.holds('handle'))
    claims.move(name, 'post.handle', "Reddit's users have one name");
  // Dumps and older tools have no ids of users, so Reddit's users go by name everywhere.
  if (claims.has('post.handle')) {
    drop(claims, 'post.authorId', "Reddit's users are known by name");
    drop(claims, 'post.name', "Reddit's users have no second name");
  }
  for (const column of claims.free()) {
    const { concepts, unknown } = column.name;
    const says = (concept: string) => concepts.includes(concept) && unknown.length === 0;
    const isOthers =
      column.says('other', 'user', 'parent', 'root') || (column.says('post') && claims.has('root.id'));
    if (says('score') && !isOthers && column.holds('count') && claims.in('post.likes')[0]?.score !== MAPPED)
      claims.grant({ column, slot: 'post.likes', score: 0, reason: "Reddit's score counts as likes" }, true);
    // What a submission links to stands beside its own address.
    if (concepts.join() === 'url' && says('url') && column.holds('url'))
      claims.grant({ column, slot: 'post.urls', score: 0, reason: 'it holds what submissions link to' });
    // Beside a comment's own `id`, `post_id` is its submission.
    const [id] = claims.in('post.id');
    if (
      concepts.join() === 'id' &&
      says('id') &&
      id?.column.says('post') &&
      !isRowNumber(column) &&
      !claims.has('post.title')
    ) {
      claims.move(id, 'root.id');
      if (!claims.has('post.id')) claims.grant({ column, slot: 'post.id', score: 0, reason: 'its name' });
    }
  }
}

const OF_ANY_POST =
  /\.(?:id|replyTo|permalink|uri|text|title|createdAt|timeOfDay|lang|likes|reposts|hashtags|urls|mentions?(?:Ids)?)$/;
const OF_AUTHORS = /\.(?:authorId|handle|name|profile|followers|following|posts)$/;

/** Takes back the claims about other posts that reading would make no use of, so that the report is true. */
export function settleOtherPosts(claims: Claims): void {
  const isNamed = (subject: Subject) => claims.has(`${subject}.id`, `${subject}.permalink`);
  const hasReposter = claims.has('reposter.authorId', 'reposter.handle');
  // Beside `reposted_by`, `repost_time` is when they did it.
  if (hasReposter && !isNamed('reposted'))
    for (const claim of claims.in('reposted.createdAt')) claims.move(claim, 'reposter.createdAt');
  const isDescribed: Partial<Record<Subject, boolean>> = {
    parent: claims.has('parent.text', 'parent.permalink'),
    root: claims.has('root.text', 'root.title'),
    reposted: true,
    quoted: isNamed('quoted') || claims.has('quoted.text'),
    referenced: isNamed('referenced') || claims.has('post.kind', 'post.isRepost'),
    reposter: hasReposter,
  };
  for (const { column, slot } of claims.all()) {
    const subject = slot.split('.')[0] as Subject;
    if (subject === 'post' || /\.id$|^root\.permalink|^parent\.mentions|eferenced\.kind$/.test(slot))
      continue;
    // A record key needs its author's DID to make an address.
    if (slot.endsWith('.authorId') && claims.first(`${subject}.id`)?.holds('recordKey')) continue;
    if (!isDescribed[subject] || !(OF_ANY_POST.test(slot) || OF_AUTHORS.test(slot)))
      claims.refuse(column, 'it is about another post');
  }
}
