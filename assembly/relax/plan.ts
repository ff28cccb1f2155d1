/** What the particle loops are told about the cell that is relaxing. */
import { Local, Target } from '../layout/index';
import { newF32s, newI32s } from '../platform';

/** The `Target` of all its particles, unless each takes that of the cell it lands in. */
export const target = newF32s(Target.Size);

/** Drawn velocities are kept about the cell's mean, in m/s. */
export enum Plan {
  /** A `Local`: the fields at the centre. */
  Centre = 0,
  /** A `Local` for each axis: the fields' change per lattice unit. */
  Slope = 4,
  /** c = L z + skew (z² − 3), in units of √θ. */
  Skew = 16,
  /** At the end, v becomes Matrix (v + Bend v²) + Offset. The matrix is lower triangular. */
  Bend = 19,
  Offset = 22,
  Matrix = 25,
  /** Or a particle's own v becomes scale (v − Pivot) + Offset. */
  Pivot = 31,
  Size = 34,
}

export const plan = newF32s(Plan.Size);

/** The lattice position of the cell's centroid. */
export const centre = newI32s(3);

export function slopeOf(axis: i32): i32 {
  return Plan.Slope + axis * Local.Size;
}

/** However far it is extrapolated, θ keeps this share of the cell's. */
export const LEAST_THETA = 0.1;
