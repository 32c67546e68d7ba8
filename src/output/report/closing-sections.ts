// What a reader needs in order to judge the report, and to make it again.
import { commandLine, forTerminal } from '../../catalogue/command-line.ts';
import { instantOf } from '../../model/options.ts';
import { counted, formatCount, formatDay, formatMinute, platformName } from '../display.ts';
import { html, type Markup } from '../html.ts';
import { describeGap } from '../phrases.ts';
import type { Findings } from './findings.ts';
import { list, message, quoted, section, table } from './parts.ts';
import type { Provenance } from './provenance.ts';
import { type ReportSettings, reportOptions } from './schemas.ts';

const MAX_LISTED = 30;
const PSEUDONYMS =
  'Accounts are shown by pseudonyms, and posts without their links. A search for a post’s words may still find its author.';
const PARTS = ['timeline', 'leaders', 'links', 'terms', 'communities', 'coordination', 'posts'] as const;

export function dataSection({ data }: Findings, { study, sources, isPseudonymous }: Provenance): Markup {
  const rows = data.results.map(({ platform, posts, users, since, until }) => [
    platform === 'demo' ? 'Demo data, all invented' : platformName(platform),
    since && until && `${formatDay(since)} to ${formatDay(until)}`,
    ...[posts, users].map(formatCount),
  ]);
  const about = [
    study
      ? `The topic was taken from the study “${study}”, which holds these posts.`
      : 'The topic was taken from these posts.',
    isPseudonymous && ` ${PSEUDONYMS}`,
  ];
  return section('Data', about, [
    table(['Network', 'Period', 'Posts and reposts#', 'Accounts#'], rows, 'There are none.'),
    html`<div class="sources">${list(firstOf(sources).map(quoted))}</div>`,
  ]);
}

export function gapsSection(
  { coverage }: Findings,
  { outages }: Provenance,
  settings: ReportSettings,
): Markup {
  const { reposts, reportedReposts, context, orphans, silences } = coverage;
  const missed = outages
    .filter(({ since }) => !(settings.until && Date.parse(since) >= instantOf(settings.until)))
    .filter(({ until }) => !(settings.since && until && Date.parse(until) <= instantOf(settings.since)))
    .map(describeGap);
  const gaps = [
    'It describes the posts that were collected, which need not be all that were written.',
    ...silences.map(
      ({ since, until }) =>
        `No post on any topic was collected from between ${formatMinute(since)} and ${formatMinute(until)}.`,
    ),
    ...firstOf(missed),
    reportedReposts > reposts &&
      `The topic’s posts report ${counted(reportedReposts, 'repost')}, and the data holds ${formatCount(reposts)}. The timeline, communities and coordination see only those.`,
    context > 0 && `Posts known only from inside a repost, a quote or a reply: ${formatCount(context)}.`,
    orphans > 0 && `Replies to a post that is not in the data: ${formatCount(orphans)}.`,
  ];
  return section('Gaps', '', list(gaps.filter(Boolean)));
}

/** In the terminal's words, each once, after the names of the sections that it bears on. */
export function warningsOf(findings: Findings, { from }: Provenance): string[] {
  const parts = new Map<string, string[]>();
  for (const part of PARTS)
    for (const warning of findings[part].warnings) parts.set(warning, [...(parts.get(warning) ?? []), part]);
  return Array.from(parts, ([warning, names]) => {
    const subject = names.join(', ').replace(/^./, (first) => first.toUpperCase());
    return `${subject}: ${forTerminal(warning, Object.keys(reportOptions.shape), from)}`;
  });
}

export function warningsSection(warnings: string[], provenance: Provenance): Markup {
  const all = [...warnings, ...firstOf(provenance.warnings)];
  return section('Warnings', '', all.length > 0 ? list(all.map(message)) : html`<p>There are none.</p>`);
}

export function commandSection(settings: ReportSettings, provenance: Provenance): Markup {
  const { study, from, read, output = 'report.html' } = provenance;
  const usual: Record<string, unknown> = reportOptions.parse({ tag: settings.tag });
  const chosen = Object.entries(settings).filter(([name, value]) => value !== usual[name]);
  const options = { tag: settings.tag, ...Object.fromEntries(chosen), study, output, ...read };
  const about =
    study || from
      ? 'On the same data, in a POSIX shell:'
      : message('Add `--from` and the files, or `--study`:');
  return section(
    'To make it again',
    about,
    html`<pre><code>${commandLine('report', options, 'tag', from)}</code></pre>`,
  );
}

function firstOf(lines: string[]): string[] {
  const rest = lines.length - MAX_LISTED;
  return rest > 0 ? [...lines.slice(0, MAX_LISTED), `And ${formatCount(rest)} more.`] : lines;
}
