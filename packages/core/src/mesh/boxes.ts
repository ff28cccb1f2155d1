/**
 * Lattice boxes in metres. Each is taken a hair smaller than it is, by a different amount on each
 * axis and by far less than the half unit to the first particle. Bodies drawn on grid lines or
 * through corners then pass clearly inside or outside, and cutting has no special cases.
 */
import type { Vec3 } from '../case/types.ts';
import type { Extent } from '../geometry/shell.ts';
import { type Grid, perAxis } from './grid.ts';

/** In lattice units. */
export const INSET: Vec3 = [0.0141421356, 0.0173205081, 0.0123606798];

/** A leaf of the tree, or any other cube on the lattice. */
export interface Cube {
  low: Vec3;
  size: number;
}

/** An absent axis has no width, at 0. */
export function insetBox(grid: Grid, low: Vec3, high: Vec3): Extent {
  const metres = (a: number, position: number): number =>
    a < grid.dimension ? grid.min[a] + position * grid.unit[a] : 0;
  return {
    low: perAxis((a) => metres(a, low[a] + INSET[a])),
    high: perAxis((a) => metres(a, high[a] - INSET[a])),
  };
}

export function insetCube(grid: Grid, { low, size }: Cube): Extent {
  return insetBox(grid, low, [low[0] + size, low[1] + size, low[2] + size]);
}

export function interiorOf(grid: Grid): Extent {
  const end = perAxis((a) => grid.cells[a] << grid.bits);
  return insetBox(grid, [0, 0, 0], end);
}

const OFF_CENTRE: Vec3 = [0.4769362762, 0.5235987756, 0.4596976941];

/** Near the middle of a box, but on none of its planes of symmetry. */
export function pointWithin({ low, high }: Extent): Vec3 {
  return perAxis((a) => low[a] + OFF_CENTRE[a] * (high[a] - low[a]));
}

/** Revolved if axisymmetric. */
export function cubeVolume(grid: Grid, lowY: number, size: number): number {
  let volume = 1;
  for (let a = 0; a < grid.dimension; a++) volume *= size * grid.unit[a];
  const radius = grid.min[1] + (lowY + size / 2) * grid.unit[1];
  return grid.axisymmetric ? 2 * Math.PI * radius * volume : volume;
}
