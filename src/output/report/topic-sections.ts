// What was said: when, by whom, with which links and in which words.
import {
  counted,
  formatCount,
  formatDay,
  formatDuration,
  formatMinute,
  formatScore,
  nameOf,
  platformName,
  shortened,
  shortUrl,
} from '../display.ts';
import { html, type Markup } from '../html.ts';
import { ABOUT_TERMS, describeDiscount, LINK_SCORES, METHODS } from '../phrases.ts';
import { timelineChart } from './charts.ts';
import type { Findings } from './findings.ts';
import { bar, link, quoted, section, table } from './parts.ts';

const MAX_POST_LENGTH = 600;
const MAX_URL_LENGTH = 120;
const ONLY_SHARED = ' A link that only one account posted is left out, as it may be that person’s own.';

export function timelineSection({ timeline, closeUp }: Findings): Markup {
  const { results, stepMs } = timeline;
  if (!stepMs) return section('Timeline', '', html`<p>No post of the topic has a time.</p>`);
  const peak = results.reduce((best, row) =>
    row.posts + row.reposts > best.posts + best.reposts ? row : best,
  );
  const about = `A column is ${formatDuration(stepMs)}. The busiest begins on ${formatMinute(peak.start)}, with ${counted(peak.posts, 'post')} and ${counted(peak.reposts, 'repost')}.`;
  const legend = html`<p class="about"><span class="swatch posts"></span> Posts <span class="swatch reposts"></span> Reposts</p>`;
  const closer = closeUp?.stepMs !== undefined && [
    html`<p class="about">Nine in ten fall in this stretch. Here a column is ${formatDuration(closeUp.stepMs)}.</p>`,
    timelineChart(closeUp),
  ];
  return section('Timeline', about, [timelineChart(timeline), closer, legend]);
}

export function leadersSection({ leaders }: Findings): Markup {
  const { results, options } = leaders;
  const rows = results.map((user, at) => [
    at + 1,
    quoted(nameOf(user)),
    bar(user.score, results[0].score),
    formatScore(user.score),
    ...[user.posts, user.reposts, user.likes, user.followers].map(formatCount),
  ]);
  const columns = ['#', 'Account', '', 'Score#', 'Posts#', 'Reposts#', 'Likes#', 'Followers#'];
  const about = [METHODS[String(options.method)].about, scopeOf(leaders)];
  return section('Leaders', about, table(columns, rows, 'Nobody can be ranked.'));
}

export function linksSection({ links }: Findings, isPseudonymous: boolean): Markup {
  const rows = links.results.map(({ url, score, posts, reposts, likes }, at) => [
    at + 1,
    link(url, shortened(shortUrl(url), MAX_URL_LENGTH)),
    formatScore(score),
    ...[posts, reposts, likes].map(formatCount),
  ]);
  const name = links.options.group === 'domain' ? 'Domain' : 'Link';
  const body = table(['#', name, 'Score#', 'Posts#', 'Reposts#', 'Likes#'], rows, 'There are none.');
  return section(
    'Links',
    [LINK_SCORES[String(links.options.by)], scopeOf(links), isPseudonymous && ONLY_SHARED],
    body,
  );
}

function scopeOf({ topic, discounted }: Findings['leaders' | 'links']) {
  return [
    topic.length > 1 && ' The similar hashtags count too.',
    discounted && discounted.accounts > 0 && [' ', quoted(describeDiscount(discounted))],
  ];
}

export function termsSection({ terms: { results } }: Findings): Markup {
  const rows = results.map(({ term, score, posts, accounts }) => [
    quoted(term),
    bar(score, results[0].score),
    ...[posts, accounts].map(formatCount),
  ]);
  return section(
    'Terms',
    ABOUT_TERMS,
    table(['Term', '', 'Posts#', 'Accounts#'], rows, 'No term stands out.'),
  );
}

export function postsSection({ posts: { results } }: Findings, isPseudonymous: boolean): Markup {
  const posts = results.map(({ author, createdAt, likes, reposts, text, platform, link: url }) => {
    const facts = [
      createdAt && formatDay(createdAt),
      likes > 0 && counted(likes, 'like'),
      reposts > 0 && counted(reposts, 'repost'),
      !isPseudonymous && url && link(url, `On ${platformName(platform)}`),
    ];
    return html`<blockquote><p class="about"><strong>${quoted(nameOf(author))}</strong>${facts.map((fact) => fact && [' · ', fact])}</p><p class="text" dir="auto">${text === null ? 'The data does not hold its text.' : shortened(text, MAX_POST_LENGTH)}</p></blockquote>`;
  });
  return section(
    'Posts',
    'The most liked and reposted.',
    posts.length > 0 ? posts : html`<p>There are none.</p>`,
  );
}
