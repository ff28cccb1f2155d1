/** Divides elements where others cross them, so that surfaces meet only in joints. */
import type { Vec3 } from '../../case/types.ts';
import { createHierarchy } from '../hierarchy.ts';
import { findNormal, type Shell } from '../shell.ts';
import { type Crossings, findCrossings } from './crossings.ts';
import type { ExactPoints } from './exact.ts';
import { Triangulation } from './triangulation.ts';

export interface Pieces extends Shell {
  /** The element that each piece is of. */
  parent: Int32Array;
  /** An element has the pieces from start[element] up to start[element + 1]. */
  start: Int32Array;
}

/** The axis along which an element is seen most nearly face on. */
export function facingAxisOf(shell: Shell, element: number): number {
  const normal: Vec3 = [0, 0, 0];
  findNormal(shell, element, normal);
  const sizes = normal.map(Math.abs);
  return sizes.indexOf(Math.max(...sizes));
}

/** Ever closer, and each round from neighbour to neighbour: that keeps walks short and flips few. */
function coarseToFine(points: ExactPoints, inner: number[]): number[] {
  if (inner.length < 16) return inner;
  const { order } = createHierarchy(points.rounded, Int32Array.from(inner), 1);
  const sorted: number[] = [];
  for (let stride = 1 << (31 - Math.clz32(inner.length)); stride > 0; stride >>= 1) {
    for (let at = stride - 1; at < inner.length; at += 2 * stride) sorted.push(inner[order[at]]);
  }
  return sorted;
}

function divideTriangle(
  shell: Shell,
  points: ExactPoints,
  { onEdge, cuts }: Crossings,
  element: number,
): Triangulation {
  const corners = [...shell.elements.subarray(3 * element, 3 * element + 3)];
  const rims = corners.map((p, k) => {
    const q = corners[(k + 1) % 3];
    return [p, ...points.sortAlong(onEdge(3 * element + k), p, q), q];
  });
  const paths = [...cuts.get(element)!.values()].map(({ from, to, stops }) => [
    from,
    ...points.sortAlong(stops, from, to),
    to,
  ]);
  const onRim = new Set([...corners, ...rims.flat()]);
  const inner = [...new Set(paths.flat())].filter((point) => !onRim.has(point));
  const list = [...onRim, ...coarseToFine(points, inner)];
  const placeOf = new Map(list.map((point, place) => [point, place]));
  const places = (path: number[]): number[] => path.map((point) => placeOf.get(point)!);

  const pieces = new Triangulation(points, list, facingAxisOf(shell, element));
  const halve = (rim: number[], from: number, to: number): void => {
    const middle = (from + to) >> 1;
    if (middle === from) return;
    pieces.splitEdge(rim[from], rim[to], rim[middle]);
    halve(rim, from, middle);
    halve(rim, middle, to);
  };
  for (const rim of rims) halve(places(rim), 0, rim.length - 1);
  for (let place = onRim.size; place < list.length; place++) pieces.insert(place);
  for (const path of paths.map(places)) {
    for (let k = 1; k < path.length; k++) pieces.connect(path[k - 1], path[k]);
  }
  return pieces;
}

/** @param shell Closed, and with the points as `points` has rounded them. */
export function cutIntoPieces(shell: Shell, points: ExactPoints): Pieces {
  const { dimension, elements } = shell;
  const crossings = findCrossings(shell, points);
  const corners: number[] = [];
  const start = new Int32Array(elements.length / dimension + 1);
  for (let element = 0, at = 0; at < elements.length; element++, at += dimension) {
    if (dimension === 2) {
      corners.push(elements[at]);
      for (const stop of points.sortAlong(crossings.onEdge(at), elements[at], elements[at + 1])) {
        corners.push(stop, stop);
      }
      corners.push(elements[at + 1]);
    } else if (crossings.cuts.has(element)) {
      divideTriangle(shell, points, crossings, element).forEach((p, q, r) => corners.push(p, q, r));
    } else {
      corners.push(elements[at], elements[at + 1], elements[at + 2]);
    }
    start[element + 1] = corners.length / dimension;
  }
  const parent = new Int32Array(corners.length / dimension);
  for (let element = 0; element + 1 < start.length; element++) {
    parent.fill(element, start[element], start[element + 1]);
  }
  return {
    dimension,
    points: points.rounded.subarray(0, 3 * points.count),
    elements: Int32Array.from(corners),
    parent,
    start,
  };
}
