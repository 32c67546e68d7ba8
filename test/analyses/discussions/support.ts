import { DiscussionBuilder } from '../../../src/analyses/discussions/index.ts';

/** `weights` maps ids to weights; each attack is a pair of ids. */
export function framework(weights, attacks) {
  const builder = new DiscussionBuilder();
  for (const [id, weight] of Object.entries(weights)) builder.add({ id, weight });
  for (const [from, to] of attacks) builder.connect(String(from), String(to), 'attack');
  return builder;
}

export function idsWith(status, { results }) {
  return results
    .filter((row) => row.status === status)
    .map((row) => row.id)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

export function post(id, authorId, replyTo, stance, rest) {
  return { type: 'post', id, authorId, replyTo, stance, ...rest };
}

export function arrows({ answers }) {
  return answers.map(({ from, to, kind, stance }) => `${from}>${to} ${kind} ${stance}`);
}
