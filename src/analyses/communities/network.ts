// Who reposted whom, or who addressed whom.
import { degreeOf, EdgeList, transpose } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { optionHint } from '../../model/wording.ts';
import { visiblePosts } from '../filter.ts';
import { forEachAddressee } from '../interactions.ts';
import { type Links, partOf } from './links.ts';
import type { CommunitySettings } from './schemas.ts';

export interface AccountNetwork {
  over: 'reposts' | 'interactions';
  /** Each node's number in the corpus. An account without a link is no node. */
  accounts: Int32Array;
  /** Weighted by the posts that link the two, either way. */
  links: Links;
  /** For each node, the accounts whose posts point at it. */
  audiences: Int32Array;
  warnings: string[];
}

export function accountNetworkOf(corpus: Corpus, settings: CommunitySettings): AccountNetwork {
  const network = networkOver(corpus, settings, settings.over ?? 'reposts');
  if (network.accounts.length > 0 || network.over === 'interactions') return network;
  if (settings.over === undefined) return networkOver(corpus, settings, 'interactions');
  const advice = `Use ${optionHint('over', 'interactions')} to count replies, quotes and mentions.`;
  return { ...network, warnings: [`No account reposted a known other in these posts. ${advice}`] };
}

function networkOver(
  corpus: Corpus,
  settings: CommunitySettings,
  over: AccountNetwork['over'],
): AccountNetwork {
  const { author, repostOf, count } = corpus.posts;
  const visible = visiblePosts(corpus, settings);
  const [directed, both] = [new EdgeList(), new EdgeList()];
  const link = (from: number, to: number) => {
    directed.add(from, to);
    both.add(from, to);
    both.add(to, from);
  };
  let [reposts, unlinked] = [0, 0];
  for (let post = 0; post < count; post++) {
    if (!visible[post]) continue;
    if (over === 'interactions') forEachAddressee(corpus, post, (user) => link(author[post], user));
    if (repostOf[post] < 0) continue;
    reposts++;
    const reposted = author[repostOf[post]];
    if (reposted < 0 || author[post] < 0) unlinked++;
    else if (over === 'reposts' && reposted !== author[post]) link(author[post], reposted);
  }
  const users = corpus.users.count;
  const counts = both.toCounts(users);
  const { nodes, links } = partOf(
    counts,
    indexesWhere(users, (user) => degreeOf(counts, user) > 0),
  );
  const incoming = transpose(directed.toAdjacency(users), users);
  const warnings = [
    unlinked > 0 && `${unlinked} of ${reposts} reposts link nobody, because an author is unknown.`,
    nodes.length === 0 &&
      'No account reposted, answered, quoted or mentioned another in these posts. A wider query or period may find some.',
  ].filter((warning) => warning !== false);
  return { over, accounts: nodes, links, audiences: nodes.map((user) => degreeOf(incoming, user)), warnings };
}
