// How the terminal shows coordination, communities and cascades.
import type { CascadeReport, CascadesReport, Shape } from '../analyses/cascades/schemas.ts';
import type { CommunitiesReport } from '../analyses/communities/schemas.ts';
import type { CoordinationReport, JointAction } from '../analyses/coordination/schemas.ts';
import type { UserRow } from '../analyses/report.ts';

const NAMES_SHOWN = 20;
const PAIRS_SHOWN = 5;

function nameOf(user: Pick<UserRow, 'id' | 'handle'> | null): string {
  return user?.handle ? `@${user.handle}` : (user?.id ?? '');
}

function listOf(names: string[], total = names.length, shown = NAMES_SHOWN): string {
  const listed = names.slice(0, shown);
  return listed.join(', ') + (total > listed.length ? ` and ${total - listed.length} more` : '');
}

function toSeconds(time: string | null): string | undefined {
  return time?.replace(/\.\d+Z$/, 'Z');
}

export function coordinationHeadline({ results, totals, pairs, relays }: CoordinationReport): string[] {
  const lone = pairs
    .filter(({ group }) => group === null)
    .map(
      (pair) =>
        `${nameOf({ id: pair.from, handle: pair.fromHandle })} with ${nameOf({ id: pair.to, handle: pair.toHandle })}`,
    );
  return [
    `Groups that acted together: ${totals.groups}, with ${totals.accounts} accounts`,
    ...results.map(
      ({ id, accounts, jointActions }) =>
        `Group ${id}, ${jointActions} times: ${listOf(accounts.map(nameOf))}`,
    ),
    ...(lone.length > 0 ? [`Lone pairs: ${listOf(lone, totals.lonePairs, PAIRS_SHOWN)}`] : []),
    ...(relays.length > 0 ? [`Hashtag relays, set aside: ${listOf(relays.map(nameOf))}`] : []),
  ];
}

function sharedText({ shared, original }: JointAction): string {
  return original ? `${shared} ${nameOf(original.author)} ${original.text ?? ''}`.trim() : shared;
}

/** A row for each joint action; for a group shown without any, one of its own. */
export function coordinationTable({ results }: CoordinationReport): object[] {
  return results.flatMap(({ id: group, size, kinds, evidence }): object[] =>
    evidence.length === 0
      ? [{ group, accounts: size, kinds }]
      : evidence.map((action) => ({
          group,
          accounts: `${action.accounts}/${size}`,
          at: toSeconds(action.start),
          seconds: Math.round((Date.parse(action.end) - Date.parse(action.start)) / 1000),
          kind: action.kind,
          shared: sharedText(action),
        })),
  );
}

export function communitiesHeadline({
  network,
  modularity,
  brokers,
  polarization,
}: CommunitiesReport): string[] {
  const lines = [
    `Accounts: ${network.accounts}. Links: ${network.edges}. Communities: ${network.communities}. Modularity: ${modularity.toFixed(3)}`,
  ];
  if (brokers.length > 0) lines.push(`Brokers: ${brokers.map(nameOf).join(', ')}`);
  if (!polarization) return lines;
  const { polarized, excess, rwc, expected } = polarization;
  const scores = `controversy ${rwc.toFixed(2)}, by chance ${expected.toFixed(2)}`;
  return [
    ...lines,
    `${polarized ? 'Polarized' : 'Not polarized'}: an excess of ${excess.toFixed(2)} (${scores})`,
  ];
}

export function communitiesTable({ results }: CommunitiesReport): object[] {
  return results.map(({ id, side, size, leaders, terms }) => ({
    id,
    side,
    size,
    leaders: leaders.map(nameOf).join(' '),
    terms,
  }));
}

function percentages(sources: Shape['sources']): Record<string, string> {
  return Object.fromEntries(
    Object.entries(sources).map(([source, share]) => [source, `${Math.round(100 * share)}%`]),
  );
}

export function cascadesTable({ results }: CascadesReport): object[] {
  return results.map(({ id, size, depth, virality, sources, author, text }) => ({
    id,
    size,
    depth,
    virality,
    ...percentages(sources),
    author: nameOf(author),
    text,
  }));
}

export function cascadeHeadline({ size, depth, virality, sources }: CascadeReport): string[] {
  const { recorded, inferred, unknown } = percentages(sources);
  return [
    `Size: ${size}. Depth: ${depth}. Virality: ${virality?.toFixed(2) ?? 'unknown'}`,
    `Parents: ${recorded} recorded, ${inferred} inferred from follows, ${unknown} unknown`,
  ];
}

export function cascadeTable({ results }: CascadeReport): object[] {
  const names = new Map(results.map(({ id, author }) => [id, nameOf(author) || id]));
  return results.map(({ id, parent, source, createdAt, depth, descendants }) => ({
    id,
    at: toSeconds(createdAt),
    account: names.get(id),
    from: parent && (names.get(parent) ?? parent),
    source,
    depth,
    descendants,
  }));
}
