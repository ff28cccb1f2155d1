/** Straight lines against the bodies. Callers aim them askew, so that none grazes an edge. */
import { Box } from '@rarefy/kernels/layout';
import type { Vec3 } from '../case/types.ts';
import { walk } from './hierarchy.ts';
import { norm } from './shell.ts';
import { type Faced, heightAbove, type Solids } from './solids.ts';
import { jointEnd } from './topology.ts';

const SKEW: Vec3 = [0.4342944819032518, 1, 0.5772156649015329];

/** Whether a point in an element's plane is on the element, once that is widened by the margin. */
export function covers(solids: Faced, element: number, point: Vec3, margin: number): boolean {
  const { dimension, points, elements, normal } = solids;
  const [nx, ny, nz] = [normal[3 * element], normal[3 * element + 1], normal[3 * element + 2]];
  for (let joint = dimension * element; joint < dimension * (element + 1); joint++) {
    const p = 3 * elements[joint];
    const q = 3 * jointEnd(solids, joint);
    // A segment is a strip along z, whose edges run down at its start and up at its end.
    const ex = points[q] - points[p];
    const ey = points[q + 1] - points[p + 1];
    const ez = dimension === 2 ? 2 * (joint & 1) - 1 : points[q + 2] - points[p + 2];
    const inward =
      (ny * ez - nz * ey) * (point[0] - points[p]) +
      (nz * ex - nx * ez) * (point[1] - points[p + 1]) +
      (nx * ey - ny * ex) * (point[2] - points[p + 2]);
    if (inward < 0 && inward < -margin * norm(ex, ey, ez)) return false;
  }
  return true;
}

const meeting: Vec3 = [0, 0, 0];

/** The share of the way at which a segment crosses an element; Infinity if it does not. */
export function crossing(solids: Faced, element: number, from: Vec3, to: Vec3): number {
  const start = heightAbove(solids, element, from);
  const end = heightAbove(solids, element, to);
  if (start > 0 === end > 0) return Infinity;
  const share = start / (start - end);
  for (let a = 0; a < 3; a++) meeting[a] = from[a] + share * (to[a] - from[a]);
  return covers(solids, element, meeting, 0) ? share : Infinity;
}

/** Visits the elements that a ray crosses on its way from a point to beyond all bodies. */
function forEachOnWayOut(solids: Solids, from: Vec3, visit: (element: number) => void): void {
  const boxes = solids.boundBoxes;
  const reach = 2 * (boxes[Box.High + 1] - from[1]);
  if (!(reach > 0)) return;
  const to: Vec3 = [...from];
  for (let a = 0; a < solids.dimension; a++) to[a] += reach * SKEW[a];
  const meets = (box: number): boolean => {
    let enter = 0;
    let leave = Infinity;
    for (let a = 0; a < solids.dimension; a++) {
      enter = Math.max(enter, (boxes[box + Box.Low + a] - from[a]) / SKEW[a]);
      leave = Math.min(leave, (boxes[box + Box.High + a] - from[a]) / SKEW[a]);
    }
    return enter <= leave;
  };
  walk(solids, meets, (element) => {
    if (crossing(solids, element, from, to) < Infinity) visit(element);
  });
}

/** The bodies that hold a point, judged by the elements that count. */
export function bodiesAround(
  solids: Solids,
  point: Vec3,
  counts: (element: number) => boolean,
): Set<number> {
  const around = new Set<number>();
  forEachOnWayOut(solids, point, (element) => {
    const body = solids.owner[element];
    if (counts(element) && !around.delete(body)) around.add(body);
  });
  return around;
}

export function isInGas(solids: Solids, point: Vec3): boolean {
  let crossings = solids.isWalledIn ? 1 : 0;
  forEachOnWayOut(solids, point, () => crossings++);
  return crossings % 2 === 0;
}
