import type { AccountFact, DeleteFact, Fact, FactBatches } from '../model/facts.ts';
import { FormerKeys } from '../model/former-keys.ts';
import { GivenRecords } from '../model/given-records.ts';
import { Marks } from '../model/marks.ts';
import type { PackedFacts } from '../model/packed-facts.ts';
import type { SocialRecord } from '../model/records.ts';
import { addPackedFollows, addPackedPosts, addPackedUsers } from './add-packed.ts';
import { EdgeList } from './adjacency.ts';
import { indexesWhere } from './arrays.ts';
import { buildFormerKeys, buildPosts, keptRows, resolveUsers } from './build-posts.ts';
import type { Corpus } from './corpus.ts';
import { History, remember } from './history.ts';
import { LinkTable } from './link-table.ts';
import { PostTable } from './post-table.ts';
import { renumberEdges, renumbering } from './renumber.ts';
import { UserTable } from './user-table.ts';

/** Takes facts in any order, with repeats, and builds one corpus of them. */
export class CorpusBuilder {
  readonly marks: Marks;
  /** The fingerprint of the key, once the data is pseudonymous. */
  pseudonymKey?: string;
  private readonly formerKeys: FormerKeys;
  private readonly users: UserTable;
  private readonly posts: PostTable;
  private readonly links = {
    follow: new LinkTable('follow'),
    like: new LinkTable('like'),
    answer: new LinkTable('answer'),
  };

  /** With `earlier`, what that knew to be deleted or renamed still is. Its sightings are the caller's to add. */
  constructor(earlier?: History) {
    this.marks = earlier?.marks.copy() ?? new Marks();
    this.formerKeys = new FormerKeys(earlier?.formerKeys);
    this.pseudonymKey = earlier?.pseudonymKey;
    this.users = new UserTable(this.marks);
    this.posts = new PostTable(this.users, this.marks, this.formerKeys);
  }

  add(fact: Fact | PackedFacts): void {
    const { users, posts, links } = this;
    if (fact.type === 'post') posts.add(fact);
    else if (fact.type === 'packed') {
      addPackedUsers(fact, users);
      addPackedPosts(fact, posts);
      addPackedFollows(fact, links.follow, users.keys);
    } else if (fact.type === 'user') users.add(fact);
    else if (fact.type === 'follow') links.follow.add(fact, users.keys, users.keys);
    else if (fact.type === 'like') links.like.add(fact, users.keys, posts.columns.keys);
    else if (fact.type === 'answer') links.answer.add(fact, posts.columns.keys, posts.columns.keys);
    else if (fact.type === 'label') posts.label(fact);
    else if (fact.type === 'mark' || !fact.ifHeld || this.holds(fact)) this.marks.addFact(fact);
  }

  /** Of the users and posts named so far. */
  *keys(): Generator<string> {
    for (const keys of [this.users.keys, this.posts.columns.keys])
      for (let row = 0; row < keys.count; row++) yield keys.at(row);
  }

  /** Ends the builder's life: it hands its memory to the corpus. */
  build(): Corpus {
    return this.buildWithHistory().corpus;
  }

  buildWithHistory(): History {
    const { users, posts, links, marks, formerKeys, pseudonymKey } = this;
    const { columns } = posts;
    users.settle();
    const settled = posts.settle();
    const { rowOf, isGone } = posts.targets();
    const kept = keptRows(columns, rowOf);
    const { follows, likedBy, answers } = this.settleLinks((row) => (isGone[row] ? -1 : rowOf[row]), kept);
    const order = columns.keys.sort(indexesWhere(kept.length, (row) => kept[row] === 1));
    const indexOf = renumbering(order, kept.length);
    const named = resolveUsers(columns, users, order, indexOf);
    const built = users.build();
    const former = buildFormerKeys(formerKeys, columns, indexOf);
    const parts = buildPosts(posts, marks, order, indexOf, built.indexOf);
    const given = answers
      .map(({ from, to, stance }) => ({ from: indexOf[from], to: indexOf[to], stance }))
      .sort((a, b) => a.from - b.from || a.to - b.to);
    const column = (field: 'from' | 'to' | 'stance') => Int32Array.from(given, (answer) => answer[field]);
    const corpus = {
      users: built.users,
      ...parts,
      formerKeys: former,
      follows: renumberEdges(follows, built.users.count, built.indexOf, built.indexOf),
      likedBy: renumberEdges(likedBy, order.length, indexOf, built.indexOf),
      answers: { from: column('from'), to: column('to'), stance: column('stance') },
    };
    const { editedMs, imports } = columns;
    const postOf = rowOf.map((row) => indexOf[row]);
    const rows = { userRows: built.order, postRows: order, userOf: built.indexOf, postOf };
    return new History({
      corpus,
      marks,
      formerKeys,
      pseudonymKey,
      users,
      links,
      settled,
      named,
      editedMs,
      imports,
      ...rows,
    });
  }

  private settleLinks(postOf: (row: number) => number, keptPosts: Uint8Array) {
    const { users, links, marks } = this;
    const userOf = (row: number) => users.meantBy(row);
    const [follows, likedBy] = [new EdgeList(), new EdgeList()];
    const answers = new Map<string, { from: number; to: number; stance: number }>();
    links.follow.settle(marks, userOf, userOf, (follower, followee) => {
      follows.add(follower, followee);
      users.keep(follower);
      users.keep(followee);
    });
    links.like.settle(marks, userOf, postOf, (user, post) => {
      likedBy.add(post, user);
      users.keep(user);
      keptPosts[post] = 1;
    });
    links.answer.settle(marks, postOf, postOf, (from, to, edge) => {
      const pair = `${from} ${to}`;
      if (!answers.has(pair)) answers.set(pair, { from, to, stance: links.answer.stance.get(edge) });
      keptPosts[from] = keptPosts[to] = 1;
    });
    return { follows, likedBy, answers: [...answers.values()] };
  }

  /** A return needs a mark to lift. */
  private holds(fact: DeleteFact | AccountFact): boolean {
    const target = fact.type === 'account' ? 'user' : fact.target;
    const { keys } = { ...this.links, user: this.users, post: this.posts.columns }[target];
    const key = target === 'post' ? this.formerKeys.current(fact.key) : fact.key;
    const isReturn = fact.type === 'account' && fact.active;
    return (!isReturn && keys.find(key) >= 0) || this.marks.get(target, key) !== undefined;
  }
}

export async function corpusFromFacts(batches: FactBatches): Promise<Corpus> {
  const builder = new CorpusBuilder();
  for await (const facts of batches) for (const fact of facts) builder.add(fact);
  return remember(builder.buildWithHistory());
}

export function corpusFromRecords(records: Iterable<SocialRecord>): Corpus {
  const builder = new CorpusBuilder();
  const given = new GivenRecords();
  for (const record of records) for (const fact of given.factsOf(record)) builder.add(fact);
  for (const fact of given.end()) builder.add(fact);
  return remember(builder.buildWithHistory());
}
