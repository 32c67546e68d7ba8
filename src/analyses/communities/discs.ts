// A layout in near-linear time, where ForceAtlas2 would take minutes: each community is a disc, placed near those
// that it is linked to, with its best connected accounts in the middle. Neighbours are about one unit apart.
import { groupBy, rowOf } from '../../corpus/adjacency.ts';
import { byDegree, type Links } from './links.ts';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** This many discs look for a place. The smaller ones ring them. */
const PLACED_DISCS = 150;
/** The free space around a disc, as a share of its radius. */
const MARGIN = 0.15;

export interface Point {
  x: number;
  y: number;
}

interface Disc extends Point {
  radius: number;
}

/** `labels` number the communities from 0, about the largest first. */
export function layOutDiscs(links: Links, labels: Int32Array): Point[] {
  const inOrder = byDegree(links);
  const count = labels.reduce((most, label) => Math.max(most, label + 1), 0);
  const members = groupBy(
    inOrder.map((node) => labels[node]),
    count,
    inOrder,
  );
  const discs = new Map<number, Disc>();
  const placed: Disc[] = [];
  const nextOnRim = rim(placed);
  for (let label = 0; label < count; label++) {
    const nodes = rowOf(members, label);
    if (nodes.length === 0) continue;
    const radius = (1 + MARGIN) * Math.sqrt(nodes.length / Math.PI) + 1.5;
    if (placed.length === PLACED_DISCS) {
      discs.set(label, nextOnRim(radius));
      continue;
    }
    const linked = [...nodes].flatMap((node) =>
      [...rowOf(links, node)].flatMap((other) => discs.get(labels[other]) ?? []),
    );
    const disc = freePlace(placed, meanOf(linked), radius);
    placed.push(disc);
    discs.set(label, disc);
  }
  // Until its disc is filled, a node stands at the centre.
  const points: Point[] = Array.from(labels, (label) => discs.get(label) as Point);
  for (const [label, disc] of discs) fill(links, rowOf(members, label), disc, points);
  return points;
}

function meanOf(points: Point[]): Point {
  const mean = (axis: keyof Point) =>
    points.reduce((sum, point) => sum + point[axis], 0) / Math.max(1, points.length);
  return { x: mean('x'), y: mean('y') };
}

/** The first place on a spiral around `near` that overlaps no disc. */
function freePlace(discs: Disc[], near: Point, radius: number): Disc {
  for (let turn = 0, distance = 0; ; turn++, distance = distance * 1.002 + 0.02) {
    const x = near.x + distance * Math.cos(turn * GOLDEN_ANGLE);
    const y = near.y + distance * Math.sin(turn * GOLDEN_ANGLE);
    if (discs.every((disc) => (disc.x - x) ** 2 + (disc.y - y) ** 2 >= (disc.radius + radius) ** 2))
      return { x, y, radius };
  }
}

/** Gives places in rings around the `placed` discs, which must be complete by the first call. */
function rim(placed: Disc[]): (radius: number) => Disc {
  let [inner, outer, angle] = [0, 0, Number.POSITIVE_INFINITY];
  const widthAt = (radius: number) => 2 * Math.asin(radius / (inner + radius));
  return (radius) => {
    outer ||= Math.max(...placed.map((disc) => Math.hypot(disc.x, disc.y) + disc.radius));
    if (angle + widthAt(radius) > 2 * Math.PI) [inner, angle] = [outer, 0];
    outer = Math.max(outer, inner + 2 * radius);
    const middle = angle + widthAt(radius) / 2;
    angle += widthAt(radius);
    return { x: (inner + radius) * Math.cos(middle), y: (inner + radius) * Math.sin(middle), radius };
  };
}

/** Ring by ring, each node takes its turn by the direction in which its neighbours lie. */
function fill(links: Links, nodes: Int32Array, centre: Point, points: Point[]): void {
  for (let ring = 1, first = 1; first < nodes.length; first += Math.floor(2 * Math.PI * ring++)) {
    const bearings = Array.from(nodes.subarray(first, first + Math.floor(2 * Math.PI * ring)), (node) => {
      const pull = meanOf(Array.from(rowOf(links, node), (other) => points[other]));
      return { node, angle: Math.atan2(pull.y - centre.y, pull.x - centre.x) };
    }).sort((a, b) => a.angle - b.angle);
    bearings.forEach(({ node }, place) => {
      const angle = 2 * Math.PI * ((place + 0.5) / bearings.length - 0.5);
      points[node] = { x: centre.x + ring * Math.cos(angle), y: centre.y + ring * Math.sin(angle) };
    });
  }
}
