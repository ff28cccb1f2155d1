/**
 * The algebra of `sampler.ts`, `fluctuation.ts` and `fit.ts`, which explain it, for four cells at
 * once. It is in units of each cell's √θ, which keeps its products within f32's range.
 */
import { Tensors } from '../../../base/algebra/tensor.simd';
import { Triangulars } from '../../../base/algebra/triangular.simd';
import { Vectors } from '../../../base/algebra/vector.simd';
import { all, mad, minus, over, plus, row, square, times } from '../../../base/lanes.simd';
import { newF32s } from '../../../base/platform';
import { Power } from '../../../moments/sample';
import { DEEPEST_STRESS, MOST_SKEW } from '../limits';
import { FLUX_SHORTFALL } from './fluctuation';
import { findTails } from './tails.simd';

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
  /** Of the fluctuation. */
  Fullness = 42,
  Size = 43,
}

export const given = newF32s(4 * Given.Size);

/** The draws are goal z + skew (z² − 3), and then become matrix (v + bend v²) − shifts. */
export const goals = new Triangulars();
export const skews = new Vectors();
export const matrices = new Triangulars();
export const bends = new Vectors();
export const shifts = new Vectors();

const wantedFlux = new Vectors();
const mean = new Vectors();
const heatFlux = new Vectors();
const carried = new Vectors();
const second = new Tensors();
const covariance = new Tensors();
const stressNoise = new Tensors();
const fluxNoise = new Vectors();
const fluxGain = new Tensors();
const jacobian = new Tensors();
const factor = new Triangulars();

function field(which: i32): v128 {
  return row(given, 4 * which);
}

function negated(value: v128): v128 {
  return f32x4.neg(value);
}

/** The root mean square that is drawn anew, of a moment with the variance 1/N. */
function fluctuationOf(change: v128, shortfall: v128): v128 {
  const kept = f32x4.pmin(times(change, change), all(1));
  const damped = minus(all(1), kept);
  const rest = mad(damped, kept, mad(shortfall, kept, shortfall));
  const variance = mad(field(Given.Fullness), rest, times(damped, damped));
  return f32x4.sqrt(times(variance, field(Given.Share)));
}

/** Sets the moments wanted, and from them `goals`, `skews` and the tails. */
export function setGoals(): void {
  const axial = times(field(Given.Normals), all(0.5773502691896258));
  const planar = field(Given.Normals + 1);
  stressNoise.setDiagonal(plus(axial, planar), minus(axial, planar), negated(plus(axial, axial)));
  stressNoise.setOthers(
    field(Given.Normals + 2),
    field(Given.Normals + 3),
    field(Given.Normals + 4),
  );
  covariance.read(given, Given.Stress, field(Given.StressFactor));
  covariance.add(stressNoise, fluctuationOf(field(Given.StressFactor), all(0)));
  covariance.limitBelow(DEEPEST_STRESS);
  const stressSquare = covariance.square();
  covariance.addIdentity(all(1));
  goals.factor(covariance);

  fluxNoise.read(given, Given.Normals + 5, all(1.5811388300841898));
  wantedFlux.read(given, Given.HeatFlux, field(Given.FluxFactor));
  const share = field(Given.Share);
  const shortfall = times(all(FLUX_SHORTFALL), times(share, share));
  wantedFlux.add(fluxNoise, fluctuationOf(field(Given.FluxFactor), shortfall));
  skews.copy(wantedFlux, all(0.2));
  skews.limit(MOST_SKEW);
  findTails(share, stressSquare, square(wantedFlux.x, wantedFlux.y, wantedFlux.z));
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

function findMissingFlux(): void {
  matrices.gram(fluxGain);
  fluxGain.addIdentity(times(all(0.5), fluxGain.trace()));
  matrices.solve(wantedFlux, bends);
  fluxGain.solve(bends);
  bends.copy(bends, all(2.5));
  bends.add(heatFlux, all(-1));
}

/** Finds `matrices`, `bends` and `shifts`. Returns a bit for each cell whose draws allow it. */
export function fitFour(): i32 {
  measure();
  const isSolid = factor.factor(covariance);
  matrices.divide(goals, factor);
  findMissingFlux();

  const overSpeed = field(Given.OverSpeed);
  const meanSquare = second.trace();
  const overFourth = times(field(Given.OverEnergy), times(overSpeed, overSpeed));
  jacobian.read(given, Given.Powers + Power.Fourth, overFourth);
  jacobian.add(second, negated(meanSquare));
  const variance = jacobian.trace();
  jacobian.addProduct(mean, carried, all(-1));
  jacobian.addIdentity(
    mad(all(0.5), f32x4.abs(jacobian.trace()), times(all(5), field(Given.Share))),
  );
  jacobian.solve(bends);
  bends.limit(MOST_SKEW);

  covariance.addProduct(bends, carried, all(1));
  covariance.addSquare(bends, variance);
  const staysSolid = factor.factor(covariance);
  matrices.divide(goals, factor);
  mean.add(bends, meanSquare);
  matrices.apply(mean, shifts);
  shifts.copy(shifts, over(overSpeed));
  bends.copy(bends, overSpeed);
  return i32x4.bitmask(v128.and(isSolid, staysSolid));
}
