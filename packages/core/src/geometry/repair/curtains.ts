/**
 * Closes, outside the domain, surfaces that span it from face to opposite face: a nozzle's contour,
 * or half a pipe. A curtain hangs from the rim to beyond one face, and that side is the inside.
 */
import { FACES } from '../../case/axes.ts';
import type { Vec3 } from '../../case/types.ts';
import { appendTo } from '../../math/arrays.ts';
import { extend, type Extent, extentOf, longestSide, pointAt, type Shell } from '../shell.ts';
import { findTwins, groupPoints, jointEnd, openJoints } from '../topology.ts';
import { facesAt } from './caps.ts';

/** A face whose opposite no edge needs: one that the rim lies on if possible, and a lower one. */
function faceToward(edgeFaces: number[], dimension: number): number | undefined {
  const free = [...FACES.keys()].filter(
    (face) => face < 2 * dimension && edgeFaces.every((faces) => faces & ~(1 << (face ^ 1))),
  );
  return free.find((face) => edgeFaces.includes(1 << face)) ?? free.at(0);
}

/** @returns With it, the face toward which one of them was closed; nothing if none was. */
export function hangCurtains(shell: Shell, domain: Extent): { shell: Shell; face?: number } {
  const { dimension, points, elements } = shell;
  const open = openJoints(findTwins(shell));
  if (open.length === 0) return { shell };
  const surfaces = groupPoints(shell);
  const rims = new Map<number, number[][]>();
  for (const joint of open) {
    appendTo(rims, surfaces.find(elements[joint]), [elements[joint], jointEnd(shell, joint)]);
  }
  const [extent, room] = [extentOf(points), longestSide(domain) / 4];
  const added: number[] = [];
  const curtains: number[] = [];
  const addPoint = (point: Vec3): number => (points.length + added.push(...point)) / 3 - 1;
  let toward: number | undefined;
  for (const edges of rims.values()) {
    const edgeFaces = edges.map(([p, q]) => facesAt(shell, p, domain) & facesAt(shell, q, domain));
    const face = faceToward(edgeFaces, dimension);
    if (face === undefined || (dimension === 2 && edges.length !== 2)) continue;
    toward = face;
    const axis = face >> 1;
    const beyond = (depth: number): number =>
      face & 1
        ? Math.max(extent.high[axis], domain.high[axis]) + depth * room
        : Math.min(extent.low[axis], domain.low[axis]) - depth * room;
    const middle = domain.low.map((low, a) => (low + domain.high[a]) / 2) as Vec3;
    const apex = addPoint(middle.with(axis, beyond(3)) as Vec3);
    // From each point of the rim, out through its faces and then along them.
    const cords = new Map<number, number[]>();
    for (const point of new Set(edges.flat())) {
      const faces = facesAt(shell, point, domain);
      const out = pointAt(points, point).map(
        (value, a) => value + room * (((faces >> (2 * a + 1)) & 1) - ((faces >> (2 * a)) & 1)),
      ) as Vec3;
      cords.set(point, [point, addPoint(out), addPoint(out.with(axis, beyond(2)) as Vec3)]);
    }
    for (const [p, q] of edges.map((ends) => ends.map((end) => cords.get(end)!))) {
      if (dimension === 2) curtains.push(p[0], p[1], p[1], p[2], p[2], apex);
      else
        curtains.push(
          q[0],
          p[0],
          p[1],
          q[0],
          p[1],
          q[1],
          q[1],
          p[1],
          p[2],
          q[1],
          p[2],
          q[2],
          q[2],
          p[2],
          apex,
        );
    }
  }
  return toward === undefined ? { shell } : { shell: extend(shell, added, curtains), face: toward };
}
