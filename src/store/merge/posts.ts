import { type Fact, type PostFact, Presence } from '../../model/facts.ts';
import { isHandleKey, postPrefixOf } from '../../model/keys.ts';
import { postKeysOf } from '../../model/references.ts';
import { type SettledPost, settlePosts } from '../../model/settle.ts';
import { addSighting, baseKeyOf } from '../../model/shared-ids.ts';
import type { PostNode } from '../node-fields.ts';
import { keysFor } from '../read.ts';
import { cypherFile } from '../statements.ts';
import { isNew, type Known } from './known.ts';
import { placeholder, readPostNodes, sightingsOf } from './post-nodes.ts';
import type { Review } from './review.ts';
import type { MergedUsers } from './users.ts';

/** The posts of one batch: those that it names, and those that its deletes and handles reach. */
export class PostBatch {
  /** As stored before the batch. */
  readonly nodes = new Map<string, PostNode>();
  /** The keys of the stored nodes that were settled again. */
  readonly reopened: string[] = [];
  settled = new Map<string, SettledPost[]>();
  private readonly known: Known;
  private readonly review: Review;
  private readonly sightings = new Map<string, PostFact[]>();
  private readonly seen = { read: new Set<string>(), opened: new Set<string>(), followed: new Set<string>() };

  constructor(known: Known, review: Review) {
    this.known = known;
    this.review = review;
  }

  async settle(facts: Fact[], users: MergedUsers): Promise<void> {
    const { known, review } = this;
    const { marks, formerKeys } = known;
    const posts = facts.filter((fact) => fact.type === 'post');
    const named = facts.flatMap(postKeysOf);
    await this.read(named);
    await this.open([
      ...review.posts,
      ...(await this.postsOf(users)),
      ...facts.flatMap((fact) => (fact.type === 'post' ? fact.key : fact.type === 'label' ? fact.post : [])),
      ...named.filter((key) => marks.get('post', baseKeyOf(key)) ?? marks.fateOfKey(key)),
    ]);
    for (const post of posts) this.add(post);
    for (let more = true; more; ) {
      formerKeys.spreadDeletes(marks);
      this.settled = settlePosts(this.sightings, known);
      more = await this.open(await this.referrers());
    }
  }

  async read(keys: string[]): Promise<void> {
    const wanted = keys.filter((key) => isNew(this.seen.read, key));
    for (const node of await readPostNodes(this.known.graph, wanted, 'MATCH (post:Tweet {key: key})'))
      this.nodes.set(node.post.key, node);
  }

  /** Whether references to a stored key must now point elsewhere. */
  hasMoved(key: string): boolean {
    return this.known.formerKeys.current(key) !== key || this.known.marks.placeholderKey(key) !== key;
  }

  /** Takes up the stored sightings of these keys, and of any posts that share their ids. Returns whether any was new. */
  private async open(keys: string[]): Promise<boolean> {
    const { known, nodes } = this;
    const bases = keys.map(baseKeyOf).filter((key) => isNew(this.seen.opened, key));
    if (bases.length === 0) return false;
    await Promise.all([this.read(bases), known.graph.hasMarks && known.readMarks(bases.map(placeholder))]);
    const shared = bases.filter((key) => nodes.get(key)?.sightings ?? known.marks.get('post', key));
    const variants = await readPostNodes(
      known.graph,
      shared,
      "MATCH (post:Tweet) WHERE post.key STARTS WITH key + '~'",
    );
    const opened = bases.flatMap((key) => nodes.get(key) ?? []);
    for (const node of variants) {
      if (!this.seen.opened.has(baseKeyOf(node.post.key))) continue;
      this.seen.read.add(node.post.key);
      nodes.set(node.post.key, node);
      opened.push(node);
    }
    for (const key of bases.map(known.formerKeys.current))
      if (!this.sightings.has(key)) this.sightings.set(key, []);
    for (const { post } of opened) this.reopened.push(post.key);
    const stored = opened.flatMap(sightingsOf).flatMap((seen) => this.review.keep(seen) ?? []);
    for (const seen of await known.prepare(stored)) this.add(seen);
    return true;
  }

  private add(seen: PostFact): void {
    if (seen.presence === Presence.placeholder) return;
    for (const former of seen.formerKeys ?? []) this.known.formerKeys.add(former, seen.key);
    const sightings = this.sightings.get(seen.key);
    if (sightings) addSighting(sightings, seen);
    else this.sightings.set(seen.key, [seen]);
  }

  private async postsOf({ removed, disputed }: MergedUsers): Promise<string[]> {
    const { graph, marks } = this.known;
    const gone = [...this.review.users].filter((key) => marks.fateOfUser(key));
    const users = [
      ...disputed.map((key) => ({ user: key, posts: false, mentions: false })),
      ...removed.map((key) => ({ user: key, posts: true, mentions: isHandleKey(key) })),
    ];
    return [
      ...(await keysFor(graph, users, cypherFile('store/posts-naming-users'))),
      ...(await keysFor(
        graph,
        gone.map(postPrefixOf),
        'MATCH (post:Tweet) WHERE post.key STARTS WITH key RETURN post.key',
      )),
    ];
  }

  /** The reposts of what is gone, and whatever refers to a key that has moved. */
  private referrers(): Promise<string[]> {
    const { graph, marks, formerKeys } = this.known;
    if (marks.isEmpty && formerKeys.isEmpty) return Promise.resolve([]);
    const rows = this.reopened
      .filter((key) => (marks.fateOfPost(key) || this.hasMoved(key)) && isNew(this.seen.followed, key))
      .map((key) => [key, this.hasMoved(key)]);
    return keysFor(graph, rows, cypherFile('store/posts-referring'));
  }
}
