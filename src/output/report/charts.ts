// Drawn as SVG by hand: a chart library would need a DOM, or a script in the file.
import type { AccountNetworkReport } from '../../analyses/communities/schemas.ts';
import type { TimelineReport } from '../../analyses/posts/schemas.ts';
import { DAY_MS } from '../../model/time.ts';
import { formatCount, formatDay, formatMinute } from '../display.ts';
import { html, type Markup } from '../html.ts';

const WIDTH = 720;
const PLOT = { left: 56, top: 10, bottom: 150, height: 172 };
const MAP_HEIGHT = 300;

const px = (value: number) => value.toFixed(1);

export function timelineChart({ results, stepMs = DAY_MS }: TimelineReport): Markup {
  const top = roundUp(Math.max(...results.map(({ posts, reposts }) => posts + reposts)));
  const stepPx = Math.min(60, (WIDTH - PLOT.left) / results.length);
  const xOf = (at: number) => PLOT.left + at * stepPx;
  const yOf = (count: number) => PLOT.bottom - (count / top) * (PLOT.bottom - PLOT.top);
  const column = (at: number, from: number, count: number, kind: string) =>
    count > 0 &&
    html`<rect class="${kind}" x="${px(xOf(at))}" y="${px(yOf(from + count))}" width="${px(0.85 * stepPx)}" height="${px(yOf(from) - yOf(from + count))}"/>`;
  const columns = results.map(({ posts, reposts }, at) => [
    column(at, 0, posts, 'posts'),
    column(at, posts, reposts, 'reposts'),
  ]);
  const grid = [0, top / 2, top].map(
    (count) =>
      html`<path class="grid" d="M${PLOT.left} ${yOf(count)}H${WIDTH}"/><text x="${PLOT.left - 6}" y="${yOf(count) + 4}" text-anchor="end">${formatCount(count)}</text>`,
  );
  const [labelPx, format] = stepMs < DAY_MS ? [160, formatMinute] : [100, formatDay];
  const dates = results.map(
    ({ start }, at) =>
      at % Math.ceil(labelPx / stepPx) === 0 &&
      xOf(at) + 0.85 * labelPx <= WIDTH &&
      html`<path class="grid" d="M${px(xOf(at))} ${PLOT.bottom}v18"/><text x="${px(xOf(at) + 3)}" y="${PLOT.bottom + 16}">${format(start)}</text>`,
  );
  return html`<svg viewBox="0 0 ${WIDTH} ${PLOT.height}" role="img" aria-label="Posts and reposts over time">${grid}${columns}${dates}</svg>`;
}

/** To a round, even number, so that its half is whole. */
function roundUp(count: number): number {
  const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(count / 4)));
  return unit * Math.max(1, Math.ceil(count / unit));
}

/** The first `coloured` communities have a colour each. */
export function networkChart({ results, edges }: AccountNetworkReport, coloured: number): Markup {
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const values = results.map((account) => account[axis]);
    return { from: Math.min(...values) - 1.5, length: Math.max(...values) - Math.min(...values) + 3 };
  });
  const points = new Map(results.map(({ key, x, y }) => [key, `${x} ${y}`]));
  const lines = edges.map(({ source, target }) => `M${points.get(source)}L${points.get(target)}`);
  const dots = results.map(
    ({ x, y, community }) =>
      html`<circle class="c${community <= coloured ? community : 0}" cx="${x}" cy="${y}" r="0.42"/>`,
  );
  const box = [across.from, down.from, across.length, down.length].map(px).join(' ');
  return html`<svg viewBox="${box}" height="${Math.min(MAP_HEIGHT, Math.round(14 * down.length))}" role="img" aria-label="The accounts, coloured by community"><path class="links" d="${lines}"/>${dots}</svg>`;
}
