/** Fills the holes in surfaces that would be closed without them. */
import type { Vec3 } from '../../case/types.ts';
import { appendTo, total } from '../../math/arrays.ts';
import { areaOf, countOf, distance, extend, pointAt, type Shell, wholeArea } from '../shell.ts';
import { findTwins, groupPoints, jointEnd, openJoints } from '../topology.ts';

export interface Hole {
  /** In 2D, its width. */
  area: number;
  place: Vec3;
}

/** The share of a surface's area that its holes may have: all together, or one of three edges. */
const MOST_OPEN = 0.1;
/** The same for one of four edges, and for any other. Larger openings are taken to be meant. */
const LARGEST_QUADRANGLE = 0.05;
const LARGEST_HOLE = 0.02;
const LONGEST_RIM = 10_000;

/** The loops of points that edges form; nothing if some edges form none. */
function loopsOf(edges: number[][]): number[][] | undefined {
  const links = new Map<number, number[]>();
  for (const [p, q] of edges) {
    appendTo(links, p, q);
    appendTo(links, q, p);
  }
  const loops: number[][] = [];
  for (const [start, onward] of links) {
    const path = [start];
    const placeOf = new Map([[start, 0]]);
    while (path.length > 1 || onward.length > 0) {
      const at = path.at(-1)!;
      const next = links.get(at)!.pop();
      if (next === undefined) return undefined;
      links.get(next)!.splice(links.get(next)!.indexOf(at), 1);
      const place = placeOf.get(next);
      if (place === undefined) {
        placeOf.set(next, path.push(next) - 1);
        continue;
      }
      const loop = path.splice(place + 1);
      for (const point of loop) placeOf.delete(point);
      loops.push([next, ...loop]);
    }
  }
  return loops;
}

/** Always cuts off the corner with the shortest cut, and so follows a crack round its bends. */
function span(points: Float64Array, loop: number[]): number[] {
  const rim = [...loop];
  const near = (at: number, step: number): number => rim[(at + step + rim.length) % rim.length];
  const cutAt = (at: number): number => distance(points, near(at, -1), near(at, 1));
  const cuts = rim.map((_, at) => cutAt(at));
  const triangles: number[] = [];
  while (rim.length > 2) {
    const at = cuts.indexOf(Math.min(...cuts));
    triangles.push(near(at, -1), rim[at], near(at, 1));
    rim.splice(at, 1);
    cuts.splice(at, 1);
    for (const step of [rim.length - 1, 0]) cuts[(at + step) % rim.length] = cutAt(at + step);
  }
  return triangles;
}

/** The elements that fill each hole of one connected surface; nothing if one is too large. */
function fillingsOf(shell: Shell, open: number[], area: number): Shell[] | undefined {
  const { dimension, points, elements } = shell;
  const edges = open.map((joint) => [elements[joint], jointEnd(shell, joint)]);
  const loops = dimension === 3 ? loopsOf(edges) : open.length === 2 && [edges.map(([p]) => p)];
  if (!loops || loops.some((loop) => loop.length > LONGEST_RIM)) return undefined;
  const fillings: Shell[] = [];
  for (const loop of loops) {
    const corners = Int32Array.from(dimension === 3 ? span(points, loop) : loop);
    const filling = { dimension, points, elements: corners };
    const largest = { 3: MOST_OPEN, 4: LARGEST_QUADRANGLE }[loop.length] ?? LARGEST_HOLE;
    if (wholeArea(filling) > largest * area) return undefined;
    fillings.push(filling);
  }
  return total(fillings.map(wholeArea)) > MOST_OPEN * area ? undefined : fillings;
}

/** Leaves a connected surface as it is unless all its holes are small. */
export function fillHoles(shell: Shell): { shell: Shell; holes: (Hole & { point: number })[] } {
  const { dimension, points, elements } = shell;
  const surfaces = groupPoints(shell);
  const rims = new Map<number, number[]>();
  for (const joint of openJoints(findTwins(shell))) {
    appendTo(rims, surfaces.find(elements[joint]), joint);
  }
  const areas = new Float64Array(points.length / 3);
  for (let element = 0; element < countOf(shell); element++) {
    areas[surfaces.find(elements[dimension * element])] += areaOf(shell, element);
  }
  const fillings = [...rims].flatMap(
    ([surface, open]) => fillingsOf(shell, open, areas[surface]) ?? [],
  );
  return {
    shell: extend(
      shell,
      [],
      fillings.flatMap((filling) => [...filling.elements]),
    ),
    holes: fillings.map((filling) => {
      const point = filling.elements[0];
      return { area: wholeArea(filling), place: pointAt(points, point), point };
    }),
  };
}
