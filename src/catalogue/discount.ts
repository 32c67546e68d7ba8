// How the terminal shows a ranking with `discount`.
import type { Discounted } from '../analyses/coordination/discount-schemas.ts';

export function discountLines({ discounted }: { discounted?: Discounted }): string[] {
  if (!discounted?.accounts) return [];
  const { accounts, posts, reposts, likes, dropped } = discounted;
  return [
    `Without ${accounts} accounts that acted together: ${posts} posts, ${reposts} reposts and ${likes} likes`,
    ...dropped.map(({ name, previousRank, rank }) =>
      rank === null
        ? `${name} was ${previousRank}, and is gone`
        : `${name} fell from ${previousRank} to ${rank}`,
    ),
  ];
}

export function movedColumn(moved?: number | null): { moved?: string } {
  if (moved === undefined) return {};
  return { moved: moved === null ? 'new' : moved > 0 ? `+${moved}` : String(moved) };
}
