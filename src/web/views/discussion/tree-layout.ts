import { type Place, type Posts, type Tree, treeOf } from './tree.ts';

export interface TreeLayout {
  points: Map<string, { x: number; y: number }>;
  height: number;
  radius: number;
}

const MARGIN_PX = 20;
const MIN_STEP_PX = 10;
const MAX_STEP_PX = 72;
const MAX_HEIGHT_PX = 520;

/** From the top down where the tree fits the width, else in rings around the first post. */
export function layOutTree(report: Posts, width: number): TreeLayout {
  const tree = treeOf(report);
  return (width - MARGIN_PX) / tree.leaves >= MIN_STEP_PX ? topDown(tree, width) : inRings(tree, width);
}

function topDown({ places, leaves, levels }: Tree, width: number): TreeLayout {
  const stepAcross = Math.min(MAX_STEP_PX, (width - MARGIN_PX) / leaves);
  const stepDown = Math.min(MAX_STEP_PX, MAX_HEIGHT_PX / (levels + 1));
  // The first post has the most answers, and their lines need room to fan out.
  const depthOf = (level: number) => MARGIN_PX + (level && MAX_STEP_PX + stepDown * (level - 1));
  return {
    points: located(places, ({ across, level }) => ({
      x: width / 2 + stepAcross * (across - (leaves - 1) / 2),
      y: depthOf(level),
    })),
    height: depthOf(levels) + MARGIN_PX,
    radius: radiusFor(Math.min(stepAcross, stepDown)),
  };
}

/** Most posts are near the first, so the rings close up as they go out. */
function inRings({ places, leaves, levels }: Tree, width: number): TreeLayout {
  const height = Math.min(width, MAX_HEIGHT_PX);
  // A sole root stands in the centre; several make the first ring.
  const shift = [...places.values()].filter(({ level }) => level === 0).length > 1 ? 1 : 0;
  const ringOf = (ring: number) => (ring && 2 + Math.log(ring)) / (2 + Math.log(levels + shift));
  return {
    points: located(places, ({ across, level }) => {
      const [ring, angle] = [ringOf(level + shift), (2 * Math.PI * across) / leaves];
      return {
        x: width / 2 + (width / 2 - MARGIN_PX) * ring * Math.sin(angle),
        y: height / 2 - (height / 2 - MARGIN_PX) * ring * Math.cos(angle),
      };
    }),
    height,
    radius: Math.min(6, radiusFor((Math.PI * height * ringOf(1)) / leaves)),
  };
}

function located(
  places: Tree['places'],
  locate: (place: Place) => { x: number; y: number },
): TreeLayout['points'] {
  return new Map(Array.from(places, ([id, place]) => [id, locate(place)]));
}

function radiusFor(gapPx: number): number {
  return Math.max(3, Math.min(12, 0.44 * gapPx));
}
