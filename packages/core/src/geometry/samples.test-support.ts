/** Bodies and files for tests. */
import { type Placement, placePoint } from '../case/placement.ts';
import type { Body, FileShape, Shape, Vec3 } from '../case/types.ts';
import { pointAt, type Shell } from './shell.ts';

export type Triangle = Vec3[];

export function bodyOf(shape: Shape, name = 'body'): Body {
  return { ...shape, name, wall: { temperature: 300, accommodation: 1 } };
}

export function fileOf(content: Uint8Array | string, placed: Partial<FileShape> = {}): FileShape {
  const data = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return { file: 'shape', data, scale: 1, rotate: 0, translate: [], ...placed };
}

export function trianglesOf({ points, elements }: Shell): Triangle[] {
  return Array.from({ length: elements.length / 3 }, (_, t) =>
    [0, 1, 2].map((k) => pointAt(points, elements[3 * t + k])),
  );
}

export function moved(triangles: Triangle[], placement: Placement): Triangle[] {
  return triangles.map((corners) => corners.map((corner) => placePoint(corner, placement) as Vec3));
}

export function asciiStl(triangles: Triangle[]): string {
  const facets = triangles.flatMap((corners) => [
    'facet normal 0 0 0',
    '  outer loop',
    ...corners.map((corner) => `    vertex ${corner.join(' ')}`),
    '  endloop',
    'endfacet',
  ]);
  return ['solid sample', ...facets, 'endsolid sample', ''].join('\n');
}

export function binaryStl(triangles: Triangle[], title = ''): Uint8Array {
  const bytes = new Uint8Array(84 + 50 * triangles.length);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(title));
  view.setUint32(80, triangles.length, true);
  triangles.forEach((corners, t) => {
    corners.flat().forEach((value, k) => view.setFloat32(96 + 50 * t + 4 * k, value, true));
  });
  return bytes;
}

/** A ring about the z axis: a body with a hole through it, and concave parts. */
export function torus(
  radius: number,
  thickness: number,
  around: number,
  across: number,
): Triangle[] {
  const at = (i: number, j: number): Vec3 => {
    const [u, v] = [(2 * Math.PI * i) / around, (2 * Math.PI * j) / across];
    const reach = radius + thickness * Math.cos(v);
    return [reach * Math.cos(u), reach * Math.sin(u), thickness * Math.sin(v)];
  };
  return Array.from({ length: around * across }).flatMap((_, n) => {
    const [i, j] = [n % around, Math.floor(n / around)];
    return [
      [at(i, j), at(i + 1, j), at(i + 1, j + 1)],
      [at(i, j), at(i + 1, j + 1), at(i, j + 1)],
    ];
  });
}

/** About the z axis, as CAD programs write it: facets of the whole length, and fans at the ends. */
export function cylinder(radius: number, length: number, facets: number): Triangle[] {
  const at = (i: number, side: number, reach = radius): Vec3 => {
    const angle = (2 * Math.PI * (i % facets)) / facets;
    return [reach * Math.cos(angle), reach * Math.sin(angle), (side * length) / 2];
  };
  return Array.from({ length: facets }).flatMap((_, i) => [
    [at(i, -1), at(i + 1, -1), at(i + 1, 1)],
    [at(i, -1), at(i + 1, 1), at(i, 1)],
    [at(0, 1, 0), at(i, 1), at(i + 1, 1)],
    [at(0, -1, 0), at(i + 1, -1), at(i, -1)],
  ]);
}
