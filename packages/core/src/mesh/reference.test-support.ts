/** Slow, plain answers to check the mesh against. They share no code with it. */
import { Node } from '@rarefy/kernels/layout';
import { parkMiller } from '../math/park-miller.test-support.ts';
import type { Vec3 } from '../case/types.ts';
import { pointAt } from '../geometry/shell.ts';
import { perAxis } from './grid.ts';
import { findEntry, kindOf, payloadOf } from './leaves.ts';
import type { Mesh, Surface } from './types.ts';

const minus = (p: Vec3, q: Vec3): Vec3 => [p[0] - q[0], p[1] - q[1], p[2] - q[2]];
const dot = (p: Vec3, q: Vec3): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
const cross = (p: Vec3, q: Vec3): Vec3 =>
  perAxis((a) => p[(a + 1) % 3] * q[(a + 2) % 3] - p[(a + 2) % 3] * q[(a + 1) % 3]);

export function cornersOf({ cornerStart, corners }: Surface, element: number): Vec3[] {
  const count = cornerStart[element + 1] - cornerStart[element];
  return Array.from({ length: count }, (_, k) => pointAt(corners, cornerStart[element] + k));
}

export function bodyElements(surface: Surface): Vec3[][] {
  return Array.from({ length: surface.bodyElementCount }, (_, e) => cornersOf(surface, e));
}

/** The elements that a segment crosses, nearest first, by Cramer's rule. */
export function crossed(elements: Vec3[][], from: Vec3, to: Vec3): number[] {
  const way = minus(to, from);
  const found: { element: number; share: number }[] = [];
  elements.forEach(([p, q, r], element) => {
    const [first, second, offset] = [minus(q, p), r ? minus(r, p) : [0, 0, 1], minus(from, p)];
    const [across, twist] = [cross(way, second as Vec3), cross(offset, first)];
    const determinant = dot(first, across);
    const [u, v] = [dot(offset, across) / determinant, dot(way, twist) / determinant];
    const share = dot(second as Vec3, twist) / determinant;
    if (u >= 0 && v >= 0 && u + v <= 1 && share > 0 && share < 1.001)
      found.push({ element, share });
  });
  return found.sort((p, q) => p.share - q.share).map(({ element }) => element);
}

export function isInBody(elements: Vec3[][], point: Vec3): boolean {
  const far: Vec3 = [7.3137, 9.7519, elements[0].length === 3 ? 5.1773 : 0];
  return crossed(elements, point, far).length % 2 === 1;
}

export function inMetres({ grid }: Mesh, position: Vec3): Vec3 {
  return perAxis((a) =>
    a < grid.dimension ? grid.min[a] + (position[a] + 0.5) * grid.unit[a] : 0,
  );
}

/** The cell of a lattice position in the gas, found as `Mesh` describes; -1 if there is none. */
export function cellAt(mesh: Mesh, elements: Vec3[][], position: Vec3): number {
  const node = findEntry(mesh.grid, mesh.tree, ...position);
  if (kindOf(node) !== Node.Split) return kindOf(node) === Node.Cell ? payloadOf(node) : -1;
  const split = payloadOf(node);
  const [first] = crossed(elements, inMetres(mesh, position), pointAt(mesh.splitAnchors, split));
  for (let pair = mesh.splitStart[split]; pair < mesh.splitStart[split + 1]; pair++) {
    if (mesh.splitPairs[2 * pair] === first) return mesh.splitPairs[2 * pair + 1];
  }
  return -1;
}

/** The bodies' volume within the unit square or cube, as the columns under their elements. */
export function bodyVolume(elements: Vec3[][], axisymmetric: boolean): number {
  const keep = (polygon: Vec3[], height: (point: Vec3) => number): Vec3[] =>
    polygon.flatMap((p, k) => {
      const q = polygon[(k + 1) % polygon.length];
      const share = height(p) / (height(p) - height(q));
      const kept = height(p) >= 0 ? [p] : [];
      if (height(p) >= 0 !== height(q) >= 0)
        kept.push(perAxis((a) => p[a] + share * (q[a] - p[a])));
      return kept;
    });

  /** The integral of (x − floor) n_x over the part of a polygon above the floor. */
  function columns(polygon: Vec3[], floor: number): number {
    const [p, ...rest] = keep(polygon, ([x]) => x - floor);
    const value = (u: Vec3, v: Vec3): number =>
      ((u[0] + v[0]) / 2 - floor) * (axisymmetric ? Math.PI * (u[1] + v[1]) : 1);
    return rest.slice(1).reduce((sum, r, k) => {
      const q = rest[k];
      const area = cross(minus(q, p), minus(r, p))[0] / 2;
      return sum + (area * (value(p, q) + value(q, r) + value(r, p))) / 3;
    }, 0);
  }

  return elements.reduce((sum, [p, q, r]) => {
    let polygon: Vec3[] = r ? [p, q, r] : [p, q, [q[0], q[1], 1], [p[0], p[1], 1]];
    for (const a of [1, 2]) {
      polygon = keep(
        keep(polygon, (point) => point[a]),
        (point) => 1 - point[a],
      );
    }
    return sum + columns(polygon, 0) - columns(polygon, 1);
  }, 0);
}

/** A seeded stream of numbers from 0 to 1. */
export function uniform(seed: number): () => number {
  return parkMiller(1 + ((seed * 7919) % 2147483646));
}
