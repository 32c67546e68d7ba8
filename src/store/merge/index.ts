// Reads what a batch of facts bears on, settles it by the rules in `model/`, and writes the difference.
import type { Fact } from '../../model/facts.ts';
import type { GraphChange } from '../changes.ts';
import { isOurs, keysFor, LINK_TYPES, rowsFor } from '../read.ts';
import { cypherFile } from '../statements.ts';
import type { GraphTransaction } from '../transaction.ts';
import { learnFormerIds, writeFormerIds } from './former-ids.ts';
import { Known } from './known.ts';
import { LinkBatch } from './links.ts';
import { importMarks, markDeletes, writeMarks } from './marks.ts';
import { PostBatch } from './posts.ts';
import { Review } from './review.ts';
import { mergeUsersInto, referredUser } from './users.ts';
import { writePosts } from './write-posts.ts';

const REFERRERS = `MATCH (:Tweet {key: key})<--(post) WHERE ${isOurs('post', 'Tweet')} RETURN DISTINCT post.key`;

/** Inside `writeGraph`, for facts that have passed the gate. Merging the same facts again changes nothing. */
export async function mergeFacts(
  graph: GraphTransaction,
  given: Fact[],
  review = new Review(),
): Promise<GraphChange> {
  const known = new Known(graph);
  await importMarks(graph, given, review);
  const { learnt, renamed } = await learnFormerIds(known, given, review);
  const facts = await known.prepare(given);
  await known.readMarks([...review.users].map(referredUser));
  await markDeletes(known, facts, review);

  const users = await mergeUsersInto(known, facts, review);
  const posts = new PostBatch(known, review);
  await posts.settle(facts, users);
  const moved = posts.reopened.filter((key) => known.formerKeys.current(key) !== key);
  const links = LINK_TYPES.map((type) => new LinkBatch(type));
  for (const batch of links) await batch.settle(known, facts, review, users, moved);

  const labels = facts.filter((fact) => fact.type === 'label');
  const written = await writePosts(
    known,
    posts,
    labels,
    links.flatMap(({ standing }) => standing),
  );
  const touched = graph.touched.begin();
  const loosened = [written.loosened];
  for (const batch of links) {
    const { altered, loosened: ends } = await batch.write(graph);
    loosened.push(ends);
    if (batch.type === 'follow') touched.addUsers(altered.map(({ from }) => from));
    else touched.addPosts(altered.map(({ from, to }) => (batch.type === 'like' ? to : from)));
  }
  loosened.push(await keysFor(graph, users.removed, cypherFile('store/delete-users')));
  loosened.push(await keysFor(graph, review.users, 'MATCH (user:User {key: key}) RETURN elementId(user)'));
  for (const [isUser, key] of await rowsFor(
    graph,
    new Set(loosened.flat()),
    cypherFile('store/remove-unused'),
  ))
    if (typeof key === 'string') touched[isUser ? 'addUsers' : 'addPosts']([key]);
  await writeFormerIds(known, learnt);
  await writeMarks(graph, known.marks.changes());

  const newKeys = renamed.map(known.formerKeys.current);
  touched.addUsers([...users.changed, ...users.removed, ...written.newUsers]);
  touched.addPosts([
    ...written.altered,
    ...renamed,
    ...newKeys,
    ...(await keysFor(graph, newKeys, REFERRERS)),
  ]);
  if ([...review.users, ...users.removed].some((key) => known.marks.fateOfUser(key))) touched.forgetGone();
  const { created, changed, before } = written;
  const sharedIds = [...posts.settled].flatMap(([key, settled]) => (settled.length > 1 ? key : []));
  return { created, changed, before, sharedIds };
}
