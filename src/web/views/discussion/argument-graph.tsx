import { useMemo } from 'preact/hooks';
import type { AnswerRow, DiscussionReport, DiscussionRow } from '../../../analyses/discussions/schemas.ts';
import { nameOf, shortened } from '../../../output/display.ts';
import { setQuery } from '../../lib/router.ts';
import { useWidth } from '../../lib/use-width.ts';
import { AnswerArrow } from './answer-arrow.tsx';
import { layOutTree } from './tree-layout.ts';
import { formatWeight, STATUS_NAMES } from './wording.ts';

const KEY_STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
const NUMBERED_RADIUS_PX = 9;

/** One stop for the Tab key; the arrow keys then move through the posts in reading order. */
export function ArgumentGraph({ report, chosenId }: { report: DiscussionReport; chosenId?: string }) {
  const { results, answers } = report;
  const [frame, width] = useWidth();
  const layout = useMemo(() => layOutTree(report, width), [report, width]);
  const weights = results.map(({ weight }) => weight);
  const [lightest, heaviest] = [Math.min(...weights), Math.max(...weights)];
  const chosenAt = results.findIndex(({ id }) => id === chosenId);

  // Mentions are many, so one is drawn only when it is a defeat, or an attack at the chosen post.
  function isDrawn({ kind, stance, defeats, from, to }: AnswerRow) {
    if (!layout.points.has(from)) return false;
    return kind !== 'mention' || defeats || (stance === 'attack' && (from === chosenId || to === chosenId));
  }

  function onKeyDown(event: KeyboardEvent) {
    const next = results[chosenAt + KEY_STEPS[event.key]];
    if (!next) return;
    event.preventDefault();
    setQuery({ chosen: next.id });
  }

  function showPost(post: DiscussionRow, at: number) {
    const { id, status, weight } = post;
    const { x = 0, y = 0 } = layout.points.get(id) ?? {};
    const heaviness = heaviest > lightest ? (weight - lightest) / (heaviest - lightest) : 0.7;
    return (
      <g
        key={id}
        id={`post-${at}`}
        role="option"
        aria-selected={at === chosenAt}
        data-status={status}
        data-dark={heaviness > 0.45}
        transform={`translate(${x} ${y})`}
        style={{ '--heaviness': `${100 * heaviness}%` }}
        onClick={() => setQuery({ chosen: id })}
      >
        <title>{describe(post)}</title>
        <circle class="halo" r={layout.radius + 4} />
        <circle class="dot" r={layout.radius} />
        {layout.radius >= NUMBERED_RADIUS_PX && <text>{Math.floor(weight)}</text>}
      </g>
    );
  }

  return (
    <div
      ref={frame}
      class="argument-graph"
      role="listbox"
      aria-label="Posts"
      aria-activedescendant={`post-${chosenAt}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {width > 0 && (
        <svg width={width} height={layout.height} role="presentation">
          {answers.filter(isDrawn).map((answer) => (
            <AnswerArrow key={`${answer.from} ${answer.to}`} answer={answer} layout={layout} />
          ))}
          {results.map(showPost)}
        </svg>
      )}
    </div>
  );
}

function describe({ author, status, weight, text }: DiscussionRow): string {
  return `${nameOf(author)}, ${STATUS_NAMES[status].toLowerCase()}, weight ${formatWeight(weight)}: ${shortened(text ?? '', 120)}`;
}
