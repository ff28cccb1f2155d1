/** Closes the seams between triangles that are not real holes. */
import type { Vec3 } from '../../case/types.ts';
import { createHierarchy, forEachNear } from '../hierarchy.ts';
import { distance, extend, type Extent, findNormal, norm, pointAt, type Shell } from '../shell.ts';
import { findTwins, jointEnd, openJoints } from '../topology.ts';

/** Past this many looks for points on open edges, the surface is taken to be torn for good. */
const MOST_LOOKS = 2e7;

/** How far along the segment from p to q a point is nearest, from 0 to 1, and how near. */
export function approach(points: Float64Array, point: number, p: number, q: number): number[] {
  const [from, to, at] = [p, q, point].map((index) => pointAt(points, index));
  const span = to.map((value, a) => value - from[a]);
  const dot = span.reduce((sum, value, a) => sum + value * (at[a] - from[a]), 0);
  const along = Math.min(1, Math.max(0, dot / span.reduce((sum, value) => sum + value * value, 0)));
  const [x, y, z] = span.map((value, a) => from[a] + along * value - at[a]);
  return [along, norm(x, y, z)];
}

/** Drops triangles whose corners are in a line. */
export function dropFlat(shell: Shell, tolerance: number): Shell {
  if (shell.dimension === 2) return shell;
  const { points, elements } = shell;
  const normal: Vec3 = [0, 0, 0];
  const kept = new Int32Array(elements.length);
  let end = 0;
  for (let at = 0; at < elements.length; at += 3) {
    const [p, q, r] = [elements[at], elements[at + 1], elements[at + 2]];
    const base = Math.max(distance(points, p, q), distance(points, q, r), distance(points, r, p));
    findNormal(shell, at / 3, normal);
    if (norm(normal[0], normal[1], normal[2]) <= tolerance * base) continue;
    for (let k = 0; k < 3; k++) kept[end++] = elements[at + k];
  }
  return { ...shell, elements: kept.subarray(0, end) };
}

/** The ends of open edges that lie on other open edges, in order along each of those. */
function findJunctions(shell: Shell, tolerance: number): Map<number, number[]> {
  const { points, elements } = shell;
  const open = openJoints(findTwins(shell));
  const junctions = new Map<number, number[]>();
  const ends = [...new Set(open.flatMap((joint) => [elements[joint], jointEnd(shell, joint)]))];
  const { hierarchy, order } = createHierarchy(points, Int32Array.from(ends), 1);
  let looks = 0;
  for (const joint of open) {
    const [p, q] = [elements[joint], jointEnd(shell, joint)];
    const near: Extent = { low: [0, 0, 0], high: [0, 0, 0] };
    for (let a = 0; a < 3; a++) {
      near.low[a] = Math.min(points[3 * p + a], points[3 * q + a]) - tolerance;
      near.high[a] = Math.max(points[3 * p + a], points[3 * q + a]) + tolerance;
    }
    const own = elements.subarray(joint - (joint % 3), joint - (joint % 3) + 3);
    const found: { point: number; along: number }[] = [];
    forEachNear(hierarchy, near, (place) => {
      looks++;
      const point = ends[order[place]];
      if (own.includes(point)) return;
      const [along, gap] = approach(points, point, p, q);
      if (gap <= tolerance && along > 0 && along < 1) found.push({ point, along });
    });
    if (looks > MOST_LOOKS) break;
    const sorted = found.sort((u, v) => u.along - v.along).map(({ point }) => point);
    if (sorted.length > 0) junctions.set(joint, sorted);
  }
  return junctions;
}

/** Divides triangles along whose edges others have corners, so that the surface joins edge to edge. */
export function joinAtJunctions(shell: Shell, tolerance: number): Shell {
  if (shell.dimension === 2) return shell;
  const junctions = findJunctions(shell, tolerance);
  if (junctions.size === 0) return shell;
  const centres: number[] = [];
  const elements: number[] = [];
  for (let at = 0; at < shell.elements.length; at += 3) {
    const corners = [...shell.elements.subarray(at, at + 3)];
    const rim = corners.flatMap((corner, k) => [corner, ...(junctions.get(at + k) ?? [])]);
    if (rim.length === 3) {
      elements.push(...rim);
      continue;
    }
    const centre = (shell.points.length + centres.length) / 3;
    for (let a = 0; a < 3; a++) {
      centres.push(corners.reduce((sum, p) => sum + shell.points[3 * p + a], 0) / 3);
    }
    rim.forEach((point, i) => elements.push(centre, point, rim[(i + 1) % rim.length]));
  }
  return extend({ ...shell, elements: new Int32Array(0) }, centres, elements);
}
