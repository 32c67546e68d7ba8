import type { AnswerRow, DiscussionRow, Status } from '../../../analyses/discussions/schemas.ts';
import { formatShare } from '../../../output/display.ts';

export const STATUS_NAMES: Record<Status, string> = {
  accepted: 'Accepted',
  rejected: 'Rejected',
  undecided: 'Undecided',
};

export const STANCE_NAMES: Record<AnswerRow['stance'], string> = {
  attack: 'Attacks',
  support: 'Supports',
  none: 'Neither',
};

export function statusLegend(withUndecided: boolean) {
  const statuses: Status[] = withUndecided ? ['accepted', 'rejected', 'undecided'] : ['accepted', 'rejected'];
  return statuses.map((status) => ({ status, name: STATUS_NAMES[status], colour: status }));
}

export function formatWeight(weight: number): string {
  return String(Number(weight.toFixed(2)));
}

/** Why a post stands or falls, given the answers to it. */
export function reasonFor({ status, defeatedBy }: DiscussionRow, answers: AnswerRow[]): string {
  const attacks = answers.filter(({ stance }) => stance === 'attack');
  if (status === 'undecided') return 'It is caught in a circle of attacks that nothing outside settles.';
  if (status === 'rejected') {
    const by =
      defeatedBy.length === 1 ? 'a post that stands and is' : `${defeatedBy.length} posts that stand and are`;
    return `It falls: it is attacked by ${by} heavy enough to defeat it.`;
  }
  if (attacks.length === 0) return 'It stands: nothing attacks it.';
  if (!attacks.some(({ defeats }) => defeats))
    return 'It stands: every attack on it is too light to defeat it.';
  return 'It stands: every attacker heavy enough to defeat it is itself defeated.';
}

/** What an answer does to its target. */
export function effectOf({ stance, defeats }: AnswerRow, from: DiscussionRow): string {
  if (stance !== 'attack') return stance === 'support' ? 'Supports it' : 'Takes no side';
  if (!defeats) return 'Too light to defeat it';
  return { accepted: 'Defeats it', rejected: 'Itself defeated', undecided: 'Itself undecided' }[from.status];
}

export function sourceOf({ source, confidence, model }: AnswerRow): string {
  if (source === 'given') return 'stance given';
  const predicted = model ? `predicted by ${model}` : 'predicted';
  if (confidence !== null) return `${predicted}, ${formatShare(confidence)} sure`;
  return model ? predicted : 'stance assumed';
}
