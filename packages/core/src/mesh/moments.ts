/**
 * Integrals over the gas in the unit cube, from the surfaces that bound it.
 *
 * The divergence theorem along x turns the integral over the gas into one over the bodies' pieces
 * and one over the gas on the face x = 1. Along y it turns the latter into one over the pieces'
 * edges in that face and one along the edge x = y = 1; and that is a sum over the edges' ends,
 * and the corner (1, 1, 1).
 */
import type { Vec3 } from '../case/types.ts';
import type { Piece } from '../geometry/clip.ts';
import type { Extent } from '../geometry/shell.ts';
import { perAxis } from './grid.ts';

/** The integrals of 1, x, y, z, xy and y². The last two serve bodies of revolution. */
export type Moments = Float64Array;

export const noMoments = (): Moments => new Float64Array(6);

/** Adds the weight times the integral along x, from 0 to the point. */
function addRod(m: Moments, weight: number, x: number, y: number, z: number): void {
  const rod = weight * x;
  m[0] += rod;
  m[1] += (rod * x) / 2;
  m[2] += rod * y;
  m[3] += rod * z;
  m[4] += (rod * x * y) / 2;
  m[5] += rod * y * y;
}

const GAUSS = [0.21132486540518713, 0.7886751345948129];

/** The same over all x, and along y from 0. */
function addSheet(m: Moments, weight: number, y: number, z: number): void {
  for (const share of GAUSS) addRod(m, (weight * y) / 2, 1, share * y, z);
}

/** The same over all x and y, and along z from 0. */
function addSlab(m: Moments, weight: number, z: number): void {
  addSheet(m, weight * z, 1, z / 2);
}

/** For the gas that reaches the corner (1, 1, 1). */
export function addCorner(m: Moments): void {
  addSlab(m, 1, 1);
}

/** Weights, then shares of the three corners: exact for cubics on a triangle. */
const TRIANGLE_RULE = [
  [-27 / 48, 1 / 3, 1 / 3, 1 / 3],
  [25 / 48, 0.6, 0.2, 0.2],
  [25 / 48, 0.2, 0.6, 0.2],
  [25 / 48, 0.2, 0.2, 0.6],
];

/** For the gas in front of a piece. */
export function addPiece(m: Moments, piece: Piece): void {
  const { corners: c, count } = piece;
  for (let k = 1; k + 1 < count; k++) {
    const area = piece.fanArea(k, 0);
    for (const rule of TRIANGLE_RULE) {
      const x = rule[1] * c[0] + rule[2] * c[3 * k] + rule[3] * c[3 * k + 3];
      const y = rule[1] * c[1] + rule[2] * c[3 * k + 1] + rule[3] * c[3 * k + 4];
      const z = rule[1] * c[2] + rule[2] * c[3 * k + 2] + rule[3] * c[3 * k + 5];
      addRod(m, -rule[0] * area, x, y, z);
    }
  }
  for (let k = 0, p = 3 * (count - 1); k < count; p = 3 * k++) {
    const q = 3 * k;
    if (c[p] !== 1 || c[q] !== 1) continue;
    const [dy, dz] = [c[q + 1] - c[p + 1], c[q + 2] - c[p + 2]];
    for (const share of GAUSS) addSheet(m, dz / 2, c[p + 1] + share * dy, c[p + 2] + share * dz);
    if (c[p + 1] === 1) addSlab(m, 1, c[p + 2]);
    if (c[q + 1] === 1) addSlab(m, -1, c[q + 2]);
  }
}

/** Some of the gas in a box. */
export interface Portion {
  /** Its share of the box's volume, both revolved if axisymmetric. */
  fraction: number;
  centroid: Vec3;
}

/** Below this share of a box, the moments are mostly rounding. */
const SPECK = 1e-12;

/** @param nearby Stands for the centroid of a mere speck of gas. */
export function portionOf(m: Moments, box: Extent, axisymmetric: boolean, nearby: Vec3): Portion {
  const { low, high } = box;
  // The weight of a point is inner + slope · y, which is 1 in the mean.
  const slope = axisymmetric ? (2 * (high[1] - low[1])) / (high[1] + low[1]) : 0;
  const inner = 1 - slope / 2;
  const fraction = inner * m[0] + slope * m[2];
  if (!(fraction > SPECK)) return { fraction: SPECK, centroid: nearby };
  const first = [inner * m[1] + slope * m[4], inner * m[2] + slope * m[5], m[3]];
  const share = (a: number): number => Math.min(1, Math.max(0, first[a] / fraction));
  return { fraction, centroid: perAxis((a) => low[a] + share(a) * (high[a] - low[a])) };
}
