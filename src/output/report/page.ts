import type { RunContext } from '../../analyses/report.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { instantOf } from '../../model/options.ts';
import { VERSION } from '../../runtime/version.ts';
import { formatCount, formatDay, formatMinute, listed, platformName } from '../display.ts';
import { html, type Markup } from '../html.ts';
import { communitiesSection, coordinationSection } from './account-sections.ts';
import { commandSection, dataSection, gapsSection, warningsOf, warningsSection } from './closing-sections.ts';
import { type Findings, findingsOf } from './findings.ts';
import { quoted } from './parts.ts';
import type { Provenance } from './provenance.ts';
import { REPORT_POLICY, type ReportSettings } from './schemas.ts';
import { STYLE } from './style.ts';
import {
  leadersSection,
  linksSection,
  postsSection,
  termsSection,
  timelineSection,
} from './topic-sections.ts';

export interface TopicReport {
  /** One document, with no script, that asks nothing of any host. */
  html: string;
  /** Those of its analyses, which it lists too. */
  warnings: string[];
}

export function reportPage(
  corpus: Corpus,
  { settings, provenance }: { settings: ReportSettings; provenance: Provenance },
  context: RunContext = {},
): TopicReport {
  const findings = findingsOf(corpus, settings, provenance.isPseudonymous, context);
  const warnings = warningsOf(findings, provenance);
  const title = findings.leaders.query ?? `#${findings.leaders.topic[0].label}`;
  const sections = [
    timelineSection(findings),
    leadersSection(findings),
    linksSection(findings, provenance.isPseudonymous),
    termsSection(findings),
    communitiesSection(findings),
    coordinationSection(findings),
    postsSection(findings, provenance.isPseudonymous),
    dataSection(findings, provenance),
    gapsSection(findings, provenance, settings),
    warningsSection(warnings, provenance),
    commandSection(settings, provenance),
  ];
  const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${REPORT_POLICY}">
<title>${title} · swaygraph report</title>
${STYLE}
</head>
<body>
${header(title, findings, settings)}
${sections}</body>
</html>
`;
  return { html: page.text, warnings };
}

function header(title: string, { leaders, coverage }: Findings, settings: ReportSettings): Markup {
  const { posts, reposts, accounts, period } = coverage;
  const others = leaders.topic.slice(1).map(({ label }) => `#${label}`);
  const conditions = conditionsOf(settings);
  const scope = [
    leaders.query === undefined ? 'Posts with this hashtag' : 'Posts that match this query',
    period && `, ${formatDay(period.since)} to ${formatDay(period.until)}`,
    '.',
    conditions.length > 0 && [' Only those ', quoted(listed(conditions)), '.'],
    others.length > 0 && [
      ' Leaders and links also count similar hashtags, each half as much as the one before: ',
      quoted(others.join(' ')),
    ],
  ];
  const figures = Object.entries({ 'Original posts': posts, Reposts: reposts, Accounts: accounts }).map(
    ([name, count]) => html`<div><dt>${name}</dt><dd>${formatCount(count)}</dd></div>`,
  );
  const made = `Made by swaygraph ${VERSION} on ${formatDay(new Date().toISOString())}. Times are UTC. Gaps and warnings are at the end.`;
  return html`<header><h1>${quoted(title)}</h1><p>${scope}</p><p class="about">${made}</p><dl>${figures}</dl></header>`;
}

function conditionsOf({ match, since, until, lang, platform }: ReportSettings): string[] {
  const time = (text: string) => formatMinute(new Date(instantOf(text)).toISOString());
  return [
    match && `matching ${match}`,
    since && `from ${time(since)}`,
    until && `before ${time(until)}`,
    lang && `in the language ${lang}`,
    platform && `on ${platformName(platform)}`,
  ].flatMap((condition) => condition || []);
}
