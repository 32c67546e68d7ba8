import type { Dot, Picture, Size } from './picture.ts';

export type Side = 'right' | 'left' | 'above' | 'below';
type Box = [left: number, top: number, right: number, bottom: number];

export const LABEL_PX = 12;
const GAP_PX = 4;
const SIDES: Side[] = ['right', 'left', 'above', 'below'];
/** A label may lie over other dots whose area comes to this share of its own dot's. */
const MAX_COVERED = 0.5;
/** The area of a crowd's frame for each label. */
const CROWD_PX_EACH = 20_000;

const ruler = document.createElement('canvas').getContext('2d');

/** Where each label covers least, larger dots first. One that would touch another label is left out. */
export function placeLabels(all: Dot[], scene: Size & Picture, withMinor = false): Map<string, Side> {
  const { width, height, isCrowd } = scene;
  const dots = isCrowd ? largestInView(all, scene) : all;
  if (ruler) ruler.font = `${LABEL_PX}px ${getComputedStyle(document.body).fontFamily}`;
  const sides = new Map<string, Side>();
  const labels: Box[] = [];

  function coveredBy(box: Box): number {
    const [left, top, right, bottom] = box;
    const isInside = left >= 0 && top >= 0 && right <= width && bottom <= height;
    if (!isInside || labels.some((other) => overlap(box, other))) return Number.POSITIVE_INFINITY;
    return dots
      .filter(({ x, y, radius }) => overlap(box, [x - radius, y - radius, x + radius, y + radius]))
      .reduce((sum, { radius }) => sum + radius ** 2, 0);
  }

  for (const dot of dots.toSorted((a, b) => b.radius - a.radius)) {
    if (dot.isMinor && !withMinor && !isCrowd) continue;
    const covered = SIDES.map((side) => coveredBy(boxOf(dot, side)));
    const least = Math.min(...covered);
    if (least > (isCrowd ? Number.MAX_VALUE : MAX_COVERED * dot.radius ** 2)) continue;
    const side = SIDES[covered.indexOf(least)];
    const [left, top, right, bottom] = boxOf(dot, side);
    sides.set(dot.key, side);
    labels.push([left - 2 * GAP_PX, top, right + 2 * GAP_PX, bottom]);
  }
  return sides;
}

/** In a crowd every label covers small dots, so only these are named, or kept clear. */
function largestInView(dots: Dot[], { width, height }: Size): Dot[] {
  return dots
    .filter(({ x, y }) => x >= 0 && y >= 0 && x <= width && y <= height)
    .sort((a, b) => b.radius - a.radius)
    .slice(0, Math.ceil((width * height) / CROWD_PX_EACH));
}

export function boxOf({ x, y, radius, label }: Dot, side: Side): Box {
  const width = ruler?.measureText(label).width ?? LABEL_PX * label.length;
  const height = LABEL_PX + 2;
  const distance = radius + GAP_PX;
  const left = side === 'right' ? x + distance : side === 'left' ? x - distance - width : x - width / 2;
  const top = side === 'below' ? y + distance : side === 'above' ? y - distance - height : y - height / 2;
  return [left, top, left + width, top + height];
}

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}
