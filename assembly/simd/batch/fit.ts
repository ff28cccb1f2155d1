/**
 * The algebra of `../../relax/matched.ts` and `../../relax/scatter.ts`, which explain it, for four
 * cells at once. It is in units of each cell's √θ, which keeps its products within f32's range.
 */
import { newF32s } from '../../platform';
import { DEEPEST_STRESS, MOST_SKEW } from '../../relax/limits';
import { Power } from '../../sums';
import { all, mad, minus, over, plus, row, times } from '../lanes';
import { Tensors } from './tensor';
import { Triangulars } from './triangular';
import { Vectors } from './vector';

/** The rows of `given`, each with a lane for each cell. */
export enum Given {
  /** The cell's own, in units of θ and θ^(3/2). */
  Stress = 0,
  HeatFlux = 6,
  /** By which they are to change. */
  StressFactor = 9,
  FluxFactor = 10,
  /** 1/N */
  Share = 11,
  /** 1/√θ */
  OverSpeed = 12,
  /** 1/Nθ, rounded once, since the energy rests on it. */
  OverEnergy = 13,
  /** Eight standard Gaussians. */
  Normals = 14,
  /** The `Power` sums of the draws, in m/s. */
  Powers = 22,
  Size = 42,
}

export const given = newF32s(4 * Given.Size);

/** The draws are goal z + skew (z² − 3), and then become matrix (v + bend v²) − shift. */
export const goal = new Triangulars();
export const skew = new Vectors();
export const matrix = new Triangulars();
export const bend = new Vectors();
export const shift = new Vectors();

const wantedFlux = new Vectors();
const mean = new Vectors();
const heatFlux = new Vectors();
const carried = new Vectors();
const second = new Tensors();
const covariance = new Tensors();
const scratch = new Tensors();
const factor = new Triangulars();

function field(which: i32): v128 {
  return row(given, 4 * which);
}

function negated(value: v128): v128 {
  return f32x4.neg(value);
}

/** The root mean square that is drawn anew, of a moment with the variance 1/N. */
function scatterOf(change: v128): v128 {
  const part = f32x4.pmax(minus(all(1), times(change, change)), all(0));
  return times(part, f32x4.sqrt(field(Given.Share)));
}

/** Sets the moments wanted, and from them `goal` and `skew`. */
export function aimFour(): void {
  const axial = times(field(Given.Normals), all(0.5773502691896258));
  const planar = field(Given.Normals + 1);
  scratch.setDiagonal(plus(axial, planar), minus(axial, planar), negated(plus(axial, axial)));
  scratch.setOthers(field(Given.Normals + 2), field(Given.Normals + 3), field(Given.Normals + 4));
  covariance.read(given, Given.Stress, field(Given.StressFactor));
  covariance.add(scratch, scatterOf(field(Given.StressFactor)));
  covariance.limitBelow(DEEPEST_STRESS);
  covariance.addIdentity(all(1));
  goal.factor(covariance);

  carried.read(given, Given.Normals + 5, all(1.5811388300841898));
  wantedFlux.read(given, Given.HeatFlux, field(Given.FluxFactor));
  wantedFlux.add(carried, scatterOf(field(Given.FluxFactor)));
  skew.copy(wantedFlux, all(0.2));
  skew.limit(MOST_SKEW);
}

/** The draws' mean and central moments; also ⟨v v⟩ in `second`, and ⟨c w⟩ in `carried`. */
function measure(): void {
  const overSpeed = field(Given.OverSpeed);
  mean.read(given, Given.Powers + Power.First, times(field(Given.Share), overSpeed));
  second.read(given, Given.Powers + Power.Second, field(Given.OverEnergy));
  covariance.read(given, Given.Powers + Power.Second, field(Given.OverEnergy));
  covariance.addSquare(mean, all(-1));
  carried.read(given, Given.Powers + Power.Third, times(field(Given.OverEnergy), overSpeed));
  carried.add(mean, negated(second.trace()));
  covariance.apply(mean, all(-1), heatFlux);
  heatFlux.add(carried, all(0.5));
}

function findShortfall(): void {
  matrix.gram(scratch);
  scratch.addIdentity(times(all(0.5), scratch.trace()));
  matrix.solve(wantedFlux, bend);
  scratch.solve(bend);
  bend.copy(bend, all(2.5));
  bend.add(heatFlux, all(-1));
}

/** Finds `matrix`, `bend` and `shift`. Returns a bit for each cell whose draws allow it. */
export function fitFour(): i32 {
  measure();
  const isSolid = factor.factor(covariance);
  matrix.divide(goal, factor);
  findShortfall();

  const overSpeed = field(Given.OverSpeed);
  const square = second.trace();
  const overFourth = times(field(Given.OverEnergy), times(overSpeed, overSpeed));
  scratch.read(given, Given.Powers + Power.Fourth, overFourth);
  scratch.add(second, negated(square));
  const variance = scratch.trace();
  scratch.addProduct(mean, carried, all(-1));
  scratch.addIdentity(mad(all(0.5), f32x4.abs(scratch.trace()), times(all(5), field(Given.Share))));
  scratch.solve(bend);
  bend.limit(MOST_SKEW);

  covariance.addProduct(bend, carried, all(1));
  covariance.addSquare(bend, variance);
  const staysSolid = factor.factor(covariance);
  matrix.divide(goal, factor);
  mean.add(bend, square);
  matrix.apply(mean, shift);
  shift.copy(shift, over(overSpeed));
  bend.copy(bend, overSpeed);
  return i32x4.bitmask(v128.and(isSolid, staysSolid));
}
