import type { AnswerRow } from '../../../analyses/discussions/schemas.ts';
import type { TreeLayout } from './tree-layout.ts';

/** An answer that is no reply bends, so that it does not run along the replies between its ends. */
const BEND = 0.25;

export function AnswerArrow({
  answer,
  layout: { points, radius },
}: {
  answer: AnswerRow;
  layout: TreeLayout;
}) {
  const { stance, defeats, kind } = answer;
  const [from, to] = [points.get(answer.from), points.get(answer.to)];
  if (!from || !to) return null;

  const bend = kind === 'reply' ? 0 : BEND;
  const via = {
    x: (from.x + to.x) / 2 + bend * (to.y - from.y),
    y: (from.y + to.y) / 2 - bend * (to.x - from.x),
  };
  // An answer to the post itself leaves to the right, and loops back from above.
  const isLoop = from === to;
  if (isLoop) via.y -= 3 * radius;
  const angle = Math.atan2(to.y - via.y, to.x - via.x);
  const tip = { x: to.x - (radius + 2) * Math.cos(angle), y: to.y - (radius + 2) * Math.sin(angle) };
  const curve = isLoop ? `C${from.x + 4 * radius} ${from.y - radius} ` : 'Q';
  const head = `translate(${tip.x} ${tip.y}) rotate(${(angle * 180) / Math.PI}) scale(${Math.min(1, radius / 8)})`;
  return (
    <g class="arrow" data-stance={stance} data-defeats={defeats}>
      <path d={`M${from.x} ${from.y}${curve}${via.x} ${via.y} ${tip.x} ${tip.y}`} />
      {stance === 'attack' && <polygon points="0,0 -7,-3.5 -7,3.5" transform={head} />}
    </g>
  );
}
