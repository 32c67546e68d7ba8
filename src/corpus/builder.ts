import type { DeleteFact, Fact, FactBatches } from '../model/facts.ts';
import { type SocialRecord, STANCES } from '../model/records.ts';
import { withLabel } from '../model/stored-labels.ts';
import { toFacts } from '../model/to-facts.ts';
import { EdgeList } from './adjacency.ts';
import type { Corpus } from './corpus.ts';
import { Interner } from './interner.ts';
import { PostTable } from './post-table.ts';
import { renumberEdges } from './renumber.ts';
import { UserTable } from './user-table.ts';

interface Answer {
  from: number;
  to: number;
  stance: number;
}

/** Takes facts in any order, with repeats, and builds one corpus of them. */
export class CorpusBuilder {
  private readonly users = new UserTable();
  private readonly posts = new PostTable(this.users.keys);
  private readonly follows = new UndoableEdges();
  private readonly likes = new UndoableEdges();
  private readonly answers = new Map<string, Answer>();

  add(fact: Fact): void {
    const { users, posts } = this;
    if (fact.type === 'post') posts.add(fact);
    else if (fact.type === 'user') users.add(fact);
    else if (fact.type === 'delete') this.delete(fact);
    else if (fact.type === 'follow') {
      this.follows.add(users.keys.intern(fact.follower), users.keys.intern(fact.followee), fact.key);
    } else if (fact.type === 'like') {
      this.likes.add(posts.keys.intern(fact.post), users.keys.intern(fact.user), fact.key);
    } else if (fact.type === 'label') {
      const post = posts.keys.intern(fact.post);
      posts.labels.set(post, withLabel(posts.labels.get(post), fact));
    } else if (fact.type === 'answer') {
      const from = posts.keys.intern(fact.from);
      const to = posts.keys.intern(fact.to);
      const pair = `${from} ${to}`;
      if (!this.answers.has(pair)) this.answers.set(pair, { from, to, stance: STANCES.indexOf(fact.stance) });
    }
  }

  /** Ends the builder's life: it hands its memory to the corpus. */
  build(): Corpus {
    const { users, indexOf: userOf } = this.users.build();
    const likes = this.likes.standing();
    const given = [...this.answers.values()];
    const referred = [likes.sources.view(), given.flatMap(({ from, to }) => [from, to])];
    const { liveIndexOf: postOf, ...built } = this.posts.build(userOf, referred);
    const answers = given
      .map(({ from, to, stance }) => ({ from: postOf[from], to: postOf[to], stance }))
      .filter(({ from, to }) => from >= 0 && to >= 0)
      .sort((a, b) => a.from - b.from || a.to - b.to);
    const column = (field: keyof Answer) => Int32Array.from(answers, (answer) => answer[field]);
    return {
      users,
      ...built,
      follows: renumberEdges(this.follows.standing(), users.count, userOf, userOf),
      likedBy: renumberEdges(likes, built.posts.count, postOf, userOf),
      answers: { from: column('from'), to: column('to'), stance: column('stance') },
    };
  }

  private delete({ target, key }: DeleteFact): void {
    ({ post: this.posts, user: this.users, follow: this.follows, like: this.likes })[target].delete(key);
  }
}

/** Edges that a delete can undo, when the network gave them a key. */
class UndoableEdges {
  private readonly unkeyed = new EdgeList();
  private readonly keys = new Interner();
  private readonly keyed = new EdgeList();
  private readonly deleted = new Set<number>();

  add(source: number, target: number, key: string | undefined): void {
    if (key === undefined) return void this.unkeyed.add(source, target);
    const edge = this.keys.intern(key);
    this.keyed.sources.set(edge, source);
    this.keyed.targets.set(edge, target);
  }

  delete(key: string): void {
    this.deleted.add(this.keys.intern(key));
  }

  standing(): EdgeList {
    this.keyed.sources.view().forEach((source, edge) => {
      if (!this.deleted.has(edge)) this.unkeyed.add(source, this.keyed.targets.get(edge));
    });
    return this.unkeyed;
  }
}

export async function corpusFromFacts(batches: FactBatches): Promise<Corpus> {
  const builder = new CorpusBuilder();
  for await (const facts of batches) for (const fact of facts) builder.add(fact);
  return builder.build();
}

export function corpusFromRecords(records: Iterable<SocialRecord>): Corpus {
  const builder = new CorpusBuilder();
  for (const record of records) for (const fact of toFacts([record])) builder.add(fact);
  return builder.build();
}
