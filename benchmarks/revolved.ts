/** Closed bodies of revolution about the x axis, in triangles of about one size. */
import type { Vec3 } from '@rarefy/core';
import type { Triangle } from '../packages/core/src/geometry/samples.test-support.ts';

export interface Solid {
  points: Vec3[];
  /** Indices of points, anticlockwise as seen from outside. */
  faces: number[][];
}

/** The place along the axis and the radius, from the front pole at 0 to the rear one at 1. */
export type Profile = (share: number) => [x: number, radius: number];

/** A divided octahedron, drawn onto the profile: each ring has four points more than the last. */
export function revolved(profile: Profile, triangles: number): Solid {
  const equator = Math.round(Math.sqrt(triangles / 8));
  const { points, faces }: Solid = { points: [], faces: [] };
  const rings = Array.from({ length: 2 * equator + 1 }, (_, ring) => {
    const count = Math.max(1, 4 * Math.min(ring, 2 * equator - ring));
    const [x, radius] = profile(ring / (2 * equator));
    const first = points.length;
    for (let at = 0; at < count; at++) {
      const angle = (2 * Math.PI * at) / count;
      points.push([x, radius * Math.cos(angle), radius * Math.sin(angle)]);
    }
    return (at: number): number => first + (at % count);
  });
  for (const isFront of [true, false]) {
    const add = (...face: number[]): number => faces.push(isFront ? face.reverse() : face);
    for (let side = 1; side <= equator; side++) {
      const [inner, outer] = [side - 1, side].map((at) => rings[isFront ? at : 2 * equator - at]);
      for (let at = 0; at < 4 * side; at++) {
        const below = at - Math.floor(at / side);
        add(inner(below), outer(at), outer(at + 1));
        if ((at + 1) % side > 0) add(inner(below), outer(at + 1), inner(below + 1));
      }
    }
  }
  return { points, faces };
}

export function trianglesIn({ points, faces }: Solid): Triangle[] {
  return faces.map((face) => face.map((point) => points[point]));
}
