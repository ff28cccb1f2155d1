/** Small bodies in the unit square or cube, and what the mesher makes of them. */
import { expect } from 'vitest';
import type { Body, Shape, Vec3, Wetted } from '../case/types.ts';
import { mesherOf, sceneOf, type Space, total } from './scenes.test-support.ts';
import { asciiStl, fileOf, type Triangle, trianglesOf } from '../geometry/samples.test-support.ts';
import { box } from '../geometry/shapes.ts';

export type Part = Shape & Pick<Body, 'wetted'>;

export function measure(
  space: Space,
  ...parts: Part[]
): { gas: number; areas: number[]; area: number; said: string } {
  const mesher = mesherOf(sceneOf(space, 4, parts));
  const { area, owner, normal, centroid } = mesher.surface;
  const areas = parts.map((_, body) => total(area.filter((_, e) => owner[e] === body)));
  const gas = total(mesher.baseMesh().volume);
  // By the divergence theorem, the wetted surface encloses the gas.
  expect(-total(area.map((a, e) => a * normal[3 * e] * centroid[3 * e]))).toBeCloseTo(gas, 6);
  return { gas, areas, area: areas.reduce((p, q) => p + q), said: mesher.warnings.join('\n') };
}

export const cuboid = (low: Vec3, high: Vec3): Triangle[] => trianglesOf(box(low, high));
export const cubeFrom = (low: number, high: number): Triangle[] =>
  cuboid([low, low, low], [high, high, high]);
export const cube = cubeFrom(0.25, 0.75);
export const stl = (triangles: Triangle[], wetted?: Wetted): Part => ({
  ...fileOf(asciiStl(triangles)),
  wetted,
});
export const line = (text: string, wetted?: Wetted): Part => ({ ...fileOf(text), wetted });
export const without = (triangles: Triangle[], ...axes: number[]): Triangle[] =>
  triangles.filter((corners) => !axes.some((a) => corners.every((c) => c[a] === corners[0][a])));
