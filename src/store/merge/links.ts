// Follows, likes and answers. One relationship stands for all the sightings that join the same two nodes.
import type { Fact, LinkFact } from '../../model/facts.ts';
import { mergeImports } from '../../model/imports.ts';
import { isHandleKey } from '../../model/keys.ts';
import { distinct, endsOf, keyOfLink, mergeLinks } from '../../model/merge.ts';
import { settleLink } from '../../model/settle.ts';
import { importsParameter } from '../node-fields.ts';
import {
  keysFor,
  LINKS,
  type LinkType,
  linkDetail,
  matchLinks,
  matchLinksAt,
  rowsFor,
  toLink,
} from '../read.ts';
import { importIds, list } from '../rows.ts';
import type { Transaction } from '../store.ts';
import type { Known } from './known.ts';
import type { Review } from './review.ts';
import type { MergedUsers } from './users.ts';

interface Link {
  from: string;
  to: string;
  sightings: LinkFact[];
  isStored?: boolean;
}

/** The links of one type in one batch. */
export class LinkBatch {
  readonly type: LinkType;
  private readonly links = new Map<string, Link>();

  constructor(type: LinkType) {
    this.type = type;
  }

  /** Those that stand, without their keys. */
  get standing(): LinkFact[] {
    return [...this.links.values()].flatMap(({ from, to, sightings }) =>
      sightings.length > 0 ? toLink(this.type, from, to, '') : [],
    );
  }

  /** `moved` are the stored posts whose links belong to another now. */
  async settle(
    known: Known,
    facts: Fact[],
    review: Review,
    users: MergedUsers,
    moved: string[],
  ): Promise<void> {
    const stored = new Map(
      (await this.readReviewed(known.graph, review, users, moved)).map((link) => [nameOf(link), link]),
    );
    for (const [name, link] of stored) this.links.set(name, { ...link, sightings: [], isStored: true });
    const kept = [...stored.values()].flatMap(({ sightings }) =>
      sightings.flatMap((seen) => review.keep(seen) ?? []),
    );
    const given = facts.filter((fact): fact is LinkFact => fact.type === this.type);
    for (const seen of [...(await known.prepare(kept)), ...given]) {
      const [from, to] = settleLink(seen, known) ?? [];
      if (!from || !to) continue;
      const link = { from, to, sightings: [seen] };
      if (!this.links.get(nameOf(link))?.sightings.push(seen)) this.links.set(nameOf(link), link);
    }
  }

  /** Returns the ends of the links that were made or removed, and the element ids of the latter. */
  async write(graph: Transaction): Promise<{ altered: Link[]; loosened: string[] }> {
    const { type } = this;
    const links = [...this.links.values()];
    const changed = links.filter(({ isStored, sightings }) => isStored && sightings.length > 0);
    const removed = links.filter(({ sightings }) => sightings.length === 0);
    const added = new Map(links.flatMap((link) => (link.isStored ? [] : [[nameOf(link), link]])));
    // Most links are new, so they are written unread. One that was there, and differs, comes back to be merged.
    const merge = `${ends(type)} MERGE (a)-[link:${LINKS[type][1]}]->(b) ON CREATE ${assign(type)}
      WITH * WHERE [x IN [${linkDetail(type)}, link.imports, link.sightings] | coalesce(x, '')] <> [x IN key[2..5] | coalesce(x, '')]`;
    for (const stored of await readLinks(graph, type, Array.from(added.values(), rowOf), merge)) {
      const { sightings } = added.get(nameOf(stored)) as Link;
      changed.push({ ...stored, sightings: [...stored.sightings, ...sightings] });
      added.delete(nameOf(stored));
    }
    await rowsFor(graph, changed.map(rowOf), `${between(type)} ${assign(type)} FINISH`);
    const drop = `${between(type)} DELETE link WITH a, b UNWIND [a, b] AS node RETURN DISTINCT elementId(node)`;
    const loosened = await keysFor(
      graph,
      removed.map(({ from, to }) => [from, to]),
      drop,
    );
    return { altered: [...added.values(), ...removed], loosened };
  }

  private async readReviewed(
    graph: Transaction,
    review: Review,
    users: MergedUsers,
    moved: string[],
  ): Promise<Link[]> {
    const { type } = this;
    const found = [await readLinks(graph, type, review.links[type], between(type))];
    if (type !== 'answer') found.push(await linksWithKeys(graph, type, [...review.linkKeys[type]]));
    const [whole, named] = [users.removed.filter(isHandleKey), [...users.removed, ...users.disputed]];
    for (const [end, label] of [
      ['a', LINKS[type][0]],
      ['b', LINKS[type][2]],
    ] as const) {
      const match = matchLinksAt(type, end);
      found.push(await readLinks(graph, type, label === 'User' ? whole : moved, match));
      if (label === 'User')
        found.push(await readLinks(graph, type, named, `${match} AND link.sightings IS NOT NULL`));
    }
    return found.flat();
  }
}

export async function linksWithKeys(graph: Transaction, type: LinkType, keys: string[]): Promise<Link[]> {
  if (keys.length === 0) return [];
  const several = `${matchLinks(type)} AND link.otherKeys IS NOT NULL AND any(other IN link.otherKeys WHERE other IN key)`;
  return [
    ...(await readLinks(graph, type, keys, `${matchLinks(type)} AND link.key = key`)),
    ...(await readLinks(graph, type, [keys], several)),
  ];
}

async function readLinks(
  graph: Transaction,
  type: LinkType,
  items: unknown[],
  match: string,
): Promise<Link[]> {
  const rows = await rowsFor(
    graph,
    items,
    `${match}\nRETURN a.key, b.key, ${linkDetail(type)}, link.imports, link.sightings`,
  );
  return (rows as [string, string, ...unknown[]][]).map(([from, to, detail, imports, sightings]) => ({
    from,
    to,
    sightings: list<LinkFact>(sightings) ?? [
      { ...toLink(type, from, to, detail), imports: importIds(imports) },
    ],
  }));
}

function nameOf({ from, to }: Link): string {
  return `${from.length} ${from}${to}`;
}

/** What the relationship holds. `detail` is as in `toLink`. */
export function linkFields({ from, to, sightings: given }: Link) {
  const sightings = given.length > 1 ? mergeLinks(given) : given;
  const [first] = sightings;
  const [key, ...otherKeys] = distinct(sightings.flatMap((seen) => keyOfLink(seen) ?? [])).sort();
  const isAsGiven = sightings.length === 1 && endsOf(first)[0] === from && endsOf(first)[1] === to;
  const plain = (seen: LinkFact) => ({
    ...toLink(seen.type, ...endsOf(seen), keyOfLink(seen)),
    imports: seen.imports,
  });
  return {
    detail: first.type === 'answer' ? first.stance : (key ?? null),
    imports: sightings.map(({ imports }) => imports).reduce(mergeImports),
    sightings: isAsGiven ? null : JSON.stringify(sightings.map(plain)),
    otherKeys: otherKeys.length > 0 ? otherKeys : null,
  };
}

function rowOf(link: Link): unknown[] {
  const { detail, imports, sightings, otherKeys } = linkFields(link);
  return [link.from, link.to, detail, importsParameter(imports), sightings, otherKeys];
}

function ends(type: LinkType): string {
  return `MATCH (a:${LINKS[type][0]} {key: key[0]}) MATCH (b:${LINKS[type][2]} {key: key[1]})`;
}

function between(type: LinkType): string {
  return `${ends(type)} MATCH (a)-[link:${LINKS[type][1]}]->(b)`;
}

function assign(type: LinkType): string {
  return `SET ${linkDetail(type)} = key[2], link.imports = key[3], link.sightings = key[4], link.otherKeys = key[5]`;
}
