import {
  type DiscussionReport,
  discussionOptions,
  discussionReport,
  discussionsOptions,
  discussionsReport,
} from '../analyses/discussions/schemas.ts';
import type { UserRow } from '../analyses/report.ts';
import { quote } from '../model/errors.ts';
import { defineAnalysis } from './analysis.ts';

const MAX_INDENT = 8;

function nameOf(author: UserRow | null): string | null {
  return author && (author.handle ?? author.id);
}

function threadTable({ results, answers }: DiscussionReport): object[] {
  const replies = new Map(answers.filter(({ kind }) => kind === 'reply').map((reply) => [reply.from, reply]));
  return results.map(({ id, author, weight, status, stability, defeatedBy, depth, missing, text }) => {
    const reply = replies.get(id);
    return {
      id,
      author: nameOf(author),
      stance: reply ? reply.stance + (reply.source === 'predicted' ? '?' : '') : null,
      weight,
      status,
      ...(stability !== undefined && { holds: `${Math.floor(stability * 100)}%` }),
      defeatedBy: defeatedBy.join(' '),
      text: '·'.repeat(Math.min(depth, MAX_INDENT)) + (missing ? '(missing)' : (text ?? '')),
    };
  });
}

function checklist({ toCheck }: DiscussionReport): string[] {
  if (!toCheck?.length) return [];
  const lines = toCheck.map(
    ({ from, to, stance, turns, text }) =>
      `  ${from} → ${to}: ${stance}? (${turns.toFixed(2)}) ${text ? quote(text) : ''}`,
  );
  return ['Most worth checking, with the verdicts that each is expected to turn:', ...lines];
}

function threadHeadline(report: DiscussionReport): string[] {
  const { summary, depth, messages, supersteps, options } = report;
  const { posts, accepted, rejected, undecided, attacks, defeats, supports } = summary;
  return [
    `Posts: ${posts} (${accepted} accepted, ${rejected} rejected${undecided > 0 ? `, ${undecided} undecided` : ''})`,
    `Attacks: ${attacks} (${defeats} defeating). Supports: ${supports}`,
    `Depth: ${depth.min} to ${depth.max}, mean ${depth.mean.toFixed(1)}`,
    `Supersteps: ${supersteps}. Messages: ${messages} (${options.program})`,
    ...checklist(report),
  ];
}

export const discussionsAnalyses = [
  defineAnalysis({
    name: 'discussions',
    summary: 'List threads by size or controversy',
    routes: ['/discussions'],
    options: discussionsOptions,
    report: discussionsReport,
    localOnly: ['model'],
    lane: 'discussions',
    load: async () => (await import('../analyses/discussions/discussions.ts')).discussions,
    table: ({ results }) =>
      results.map(({ id, platform, posts, attacks, accepted, controversy, author, text }) => ({
        id,
        platform,
        posts,
        attacks,
        accepted,
        controversy,
        author: nameOf(author),
        text,
      })),
  }),
  defineAnalysis({
    name: 'discussion',
    summary: 'Judge which posts of a thread stand, and which defeat the rest',
    subject: 'post',
    routes: ['/discussions/{post}'],
    options: discussionOptions,
    report: discussionReport,
    localOnly: ['model'],
    lane: 'discussions',
    load: async () => (await import('../analyses/discussions/discussion.ts')).discussion,
    table: threadTable,
    headline: threadHeadline,
  }),
];
