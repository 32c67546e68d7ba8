// How the accounts of a topic stand to one another.
import { counted, formatCount, formatMinute, shortened } from '../display.ts';
import { html, type Markup } from '../html.ts';
import { aboutCommunities, describeAction, NOT_INTENT, sharedText } from '../phrases.ts';
import { networkChart } from './charts.ts';
import type { Findings } from './findings.ts';
import { list, names, quoted, section, table } from './parts.ts';

const NAMES_SHOWN = 12;
const MAX_SHARED_LENGTH = 140;

export function communitiesSection({ communities, network: drawn }: Findings): Markup {
  const { results, network, modularity, options } = communities;
  if (results.length === 0)
    return section('Communities', '', html`<p>No account of the topic is linked to another.</p>`);
  const about = [
    aboutCommunities(options.over),
    ` ${counted(network.accounts, 'account')} form ${counted(network.communities, 'community', 'communities')}, with a modularity of ${modularity.toFixed(2)}.`,
    drawn.results.length < network.accounts &&
      ` The ${formatCount(drawn.results.length)} best connected are drawn.`,
    drawn.edges.length < network.edges && ' Lines are the strongest links.',
  ];
  const rows = results.map(({ id, size, leaders, terms }) => [
    html`<span class="swatch c${id}"></span> ${id}`,
    formatCount(size),
    names(leaders),
    quoted(terms.join(', ')),
  ]);
  return section('Communities', about, [
    networkChart(drawn, results.length),
    table(['#', 'Accounts#', 'Leaders', 'Terms'], rows, ''),
  ]);
}

export function coordinationSection({ coordination: { results, totals } }: Findings): Markup {
  if (results.length === 0)
    return section('Coordination', '', html`<p>No group of accounts was found to have acted together.</p>`);
  const about = [
    `${counted(totals.accounts, 'account')} in ${counted(totals.groups, 'group')} acted together more often than chance explains. ${NOT_INTENT}`,
    totals.groups > results.length && ` These are the ${results.length} largest.`,
  ];
  const groups = results.map(({ id, size, accounts, jointActions, evidence }) => {
    const actions = evidence.map((action) => [
      `${formatMinute(action.start)}: ${describeAction(action)}. `,
      html`<span class="about">${quoted(shortened(sharedText(action), MAX_SHARED_LENGTH))}</span>`,
    ]);
    const more = size > NAMES_SHOWN && ` and ${formatCount(size - NAMES_SHOWN)} more`;
    return html`<div class="group"><h3>Group ${id}: ${counted(size, 'account')} acted together ${counted(jointActions, 'time')}</h3><p>${names(accounts.slice(0, NAMES_SHOWN))}${more}</p>${list(actions)}</div>`;
  });
  return section('Coordination', about, groups);
}
