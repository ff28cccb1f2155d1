/** Closes, outside the domain, surfaces that end on its faces: half and quarter models. */
import type { Vec3 } from '../../case/types.ts';
import { appendTo } from '../../math/arrays.ts';
import { Groups } from '../groups.ts';
import { extend, type Extent, extentOf, longestSide, pointAt, type Shell } from '../shell.ts';
import { findTwins, jointEnd, OPEN, openJoints } from '../topology.ts';

/** A bit for each face of the domain that a point is on or beyond. */
export function facesAt(
  { dimension, points }: Shell,
  point: number,
  { low, high }: Extent,
): number {
  let faces = 0;
  for (let a = 0; a < dimension; a++) {
    if (points[3 * point + a] <= low[a]) faces |= 1 << (2 * a);
    if (points[3 * point + a] >= high[a]) faces |= 2 << (2 * a);
  }
  return faces;
}

const LOWER_FACES = 0b010101;

/** A point beyond all the given faces; nothing if two of them are opposite. */
function apexBeyond(faces: number, rim: Extent): Vec3 | undefined {
  if (faces & (faces >> 1) & LOWER_FACES) return undefined;
  const reach = longestSide(rim) / 2;
  const along = (a: number): number => {
    if (faces & (1 << (2 * a))) return rim.low[a] - reach;
    return faces & (2 << (2 * a)) ? rim.high[a] + reach : (rim.low[a] + rim.high[a]) / 2;
  };
  return [along(0), along(1), along(2)];
}

/** Joins ends on one face directly, and ends on two faces around the corner between these. */
function capOutlines(shell: Shell, domain: Extent): Shell {
  const twins = findTwins(shell);
  const corners: number[] = [];
  const segments: number[] = [];
  for (const start of openJoints(twins)) {
    let end = start ^ 1;
    while (twins[end] >= 0) end = twins[end] ^ 1;
    if (twins[end] !== OPEN || end < start) continue;
    const ends = [shell.elements[start], shell.elements[end]];
    const [first, second] = ends.map((point) => facesAt(shell, point, domain));
    if (first & second) segments.push(...ends);
    else if (first && second) {
      const rim = extentOf(Float64Array.from(ends.flatMap((p) => pointAt(shell.points, p))));
      const apex = apexBeyond(first | second, rim);
      if (!apex) continue;
      const corner = (shell.points.length + corners.push(...apex)) / 3 - 1;
      segments.push(ends[0], corner, corner, ends[1]);
    }
  }
  return extend(shell, corners, segments);
}

/** Puts a cone on the rims that lie on the same faces. Rims within rims give cones within cones. */
function capSurfaces(shell: Shell, domain: Extent): Shell {
  const edges = openJoints(findTwins(shell)).map((j) => [shell.elements[j], jointEnd(shell, j)]);
  if (edges.length === 0) return shell;
  const rims = new Groups(shell.points.length / 3);
  for (const [p, q] of edges) rims.join(p, q);
  const isOnFaces = new Map<number, boolean>();
  const facesOf = new Map<number, number>();
  for (const [p, q] of edges) {
    const rim = rims.find(p);
    const faces = facesAt(shell, p, domain) & facesAt(shell, q, domain);
    isOnFaces.set(rim, faces !== 0 && isOnFaces.get(rim) !== false);
    facesOf.set(rim, faces | (facesOf.get(rim) ?? 0));
  }

  const cones = new Map<number, number[][]>();
  for (const edge of edges.filter(([p]) => isOnFaces.get(rims.find(p)))) {
    const faces = facesOf.get(rims.find(edge[0]))!;
    appendTo(cones, faces, edge);
  }
  const apexes: number[] = [];
  const triangles: number[] = [];
  for (const [faces, base] of cones) {
    const rim = extentOf(Float64Array.from(base.flat().flatMap((p) => pointAt(shell.points, p))));
    const apex = apexBeyond(faces, rim);
    if (!apex) continue;
    const tip = (shell.points.length + apexes.push(...apex)) / 3 - 1;
    for (const [p, q] of base) triangles.push(q, p, tip);
  }
  return extend(shell, apexes, triangles);
}

export function capAtFaces(shell: Shell, domain: Extent): Shell {
  return (shell.dimension === 2 ? capOutlines : capSurfaces)(shell, domain);
}
