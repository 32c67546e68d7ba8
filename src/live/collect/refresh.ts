import { type PostFact, Presence } from '../../model/facts.ts';
import { idOf, keyOf, platformOf } from '../../model/keys.ts';
import type { PostRecord, SocialRecord } from '../../model/records.ts';
import { optionHint } from '../../model/wording.ts';
import { idsOf } from '../../sources/collect/network.ts';
import { inGroups } from '../../sources/collect/paging.ts';
import type { RunParts } from './run-parts.ts';
import type { CollectReport } from './schemas.ts';

const PROFILES_PER_WRITE = 1000;

export type Refreshed = NonNullable<CollectReport['refreshed']>;

/** Reads the stored posts again, newest first, and then their accounts. Resolves with false at the limit. */
export async function refresh(run: RunParts, tally: Refreshed): Promise<boolean> {
  const { settings, network, intake, context, leftOut } = run;
  const { facts, isFromHere } = await run.destination.held();
  const stored = new Map<string | undefined, PostFact>();
  for await (const batch of facts) {
    for (const fact of batch) {
      if (fact.type === 'post' && platformOf(fact.key) === settings.network) stored.set(fact.key, fact);
    }
  }
  const chosen = choose(run, stored);
  if (chosen.length === 0)
    context.warn(`No post of ${settings.network} is stored that fits, so none was read again.`);
  const originals = chosen.filter(({ repostOf }) => !repostOf);
  const inactive = new Set<string>();

  /** A post that was seen only inside another stays so. Bluesky does not say when a post was edited. */
  function compared(record: SocialRecord): SocialRecord {
    if (record.type === 'delete') tally.deleted++;
    if (record.type === 'account') tally.inactiveAccounts = inactive.add(record.id).size;
    if (record.type !== 'post' || record.context) return record;
    const known = idsOf(record)
      .map((id) => stored.get(keyOf(settings.network, id)))
      .find(Boolean);
    const isChanged = known?.text !== undefined && known.text !== (record.text ?? '').toWellFormed();
    const isUndated = isChanged && settings.network === 'bluesky' && known.editedMs === undefined;
    const editedAt = isUndated ? new Date(context.clock.nowMs()).toISOString() : record.editedAt;
    if (isChanged && Date.parse(editedAt ?? '') > (known.editedMs ?? 0)) tally.edited++;
    return { ...record, editedAt, context: known?.presence === Presence.full ? undefined : true };
  }

  const posts = originals.slice(0, settings.maxPosts).map(
    ({ key, author, formerKeys }): PostRecord => ({
      type: 'post',
      id: idOf(key),
      authorId: author && idOf(author),
      formerIds: formerKeys?.map(idOf),
    }),
  );
  for await (const records of network.reread(posts, ({ id }) => isFromHere(keyOf(settings.network, id)))) {
    intake.add(records.map(compared));
    if (intake.isDue) await run.store();
  }
  const named = chosen.flatMap(({ author = [], mentions }) =>
    [author, network.budget ? [] : mentions].flat(),
  );
  const accounts = settings.profiles ? [...new Set(named.map(idOf))] : [];
  for (const ids of inGroups(accounts, PROFILES_PER_WRITE)) {
    await intake.addProfiles(network, ids);
    await run.store();
  }
  if (leftOut.counts.hiddenAccounts > 0)
    context.warn(
      'What is stored of accounts that ask not to be shown stays as it was. `swaygraph forget` removes it.',
    );
  if (originals.length <= settings.maxPosts) return true;
  context.miss(
    `the older posts, beyond ${optionHint('maxPosts', settings.maxPosts)}`,
    originals.length - posts.length,
  );
  return false;
}

function choose({ wanted, matcher }: RunParts, stored: Map<string | undefined, PostFact>): PostFact[] {
  const timeOf = ({ timeMs = 0 }: PostFact) => timeMs;
  return [...stored.values()]
    .filter((post) => {
      if (post.presence === Presence.placeholder) return false;
      const reposted = stored.get(post.repostOf);
      const answered = stored.get((reposted ?? post).replyTo)?.author;
      const isInTime = timeOf(post) >= wanted.sinceMs && timeOf(post) < wanted.untilMs;
      return isInTime && (matcher?.matches(post, reposted, answered && idOf(answered)) ?? true);
    })
    .sort((a, b) => timeOf(b) - timeOf(a));
}
