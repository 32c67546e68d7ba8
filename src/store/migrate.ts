// Version 1 to 2. Each step only adds what version 1 ignores, and can run again. The version is raised last, so a
// migration that is killed leaves a version 1 graph, and the next write starts it over.
import { markDigest } from '../model/marks.ts';
import { UNKNOWN_KEY } from '../model/pseudonym-shapes.ts';
import { mergeFacts } from './merge/index.ts';
import { Review } from './merge/review.ts';
import { namesIn } from './names.ts';
import { rowsFor } from './read.ts';
import { cypherFile, splitStatements } from './statements.ts';
import type { Store } from './store.ts';
import { type GraphWork, lockedTransaction } from './transaction.ts';

export async function migrateVersion1(store: Store): Promise<void> {
  const locked = (work: GraphWork<unknown>) => lockedTransaction(store, 1, work);
  for (const file of ['publish/mark-version-1', 'store/migrate-version-1']) {
    for (const statement of splitStatements(cypherFile(file)))
      await store.query(statement, {}, { write: true });
  }
  if ((await store.query('MATCH (mark:Deleted) RETURN 1 LIMIT 1')).length > 0) {
    // Version 1 marked a deleted user's handle as a whole, which would now delete whoever else has it.
    for await (const rows of store.rows(
      'MATCH (user:User) WHERE user.handleKey IS NOT NULL RETURN user.handleKey',
    )) {
      const digests = rows.map(([handleKey]) => markDigest('user', String(handleKey)));
      const narrow = `MATCH (mark:Deleted {digest: key}) SET mark.detail = '[{"owner":"unknown"}]' FINISH`;
      await locked((graph) => rowsFor(graph, digests, narrow));
    }
    // It also left the address of a deleted post on its placeholder.
    for await (const rows of store.rows(
      "MATCH (post:Tweet {placeholder: true}) WHERE post.key CONTAINS '/' RETURN post.key",
    )) {
      await locked((graph) => {
        graph.touched.forgetGone();
        const review = new Review();
        for (const [key] of rows) review.posts.add(key as string);
        return mergeFacts(graph, [], review);
      });
    }
  }
  await locked(async (graph) => {
    if ((await namesIn(graph)) === 'pseudonyms') graph.pseudonymKey = UNKNOWN_KEY;
    await graph.run("MATCH (meta:Swaygraph {name: 'schema'}) SET meta.schemaVersion = 2");
  });
}
