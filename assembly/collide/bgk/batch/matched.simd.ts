/** `matched/sampler.ts`, which explains it, for four cells at once. */
import { Tensors } from '../../../base/algebra/tensor.simd';
import { Vectors } from '../../../base/algebra/vector.simd';
import { startCells } from '../../../base/draws.simd';
import { drawAcross } from '../../../base/gaussians.simd';
import { all, choose, mad, over, times } from '../../../base/lanes.simd';
import { Purpose } from '../../../base/random';
import { newRows, Rows } from '../../../base/rows.simd';
import { LANES } from '../../../layout/index';
import { Power } from '../../../moments/sample';
import { DEEPEST_STRESS, MOST_SKEW } from '../limits';
import { bends, fitBends, goals, matrices, refitBends, wantedFluxes } from '../matched/fit.simd';
import { Change, changes, fluctuateFlux, fluctuateStress } from '../matched/fluctuation.simd';
import { stepsOf } from '../../../moments/profiles.simd';
import { planFactors, steepenSlopes } from '../matched/changes.simd';
import { covariances, jacobians, means, measureSamples, squares } from '../matched/sample.simd';
import { findTails, tailsFor } from '../matched/tails.simd';
import { batch, cellsOf, Entry, ownFluxes, ownStresses, velocities } from './cells.simd';
import { map, place, stretch, sumPowers } from './loops.simd';
import { extent, gatherAll, newSlots, scatterAll } from './particles.simd';

const ALL_LANES = (1 << LANES) - 1;

const FLUCTUATIONS = Change.Size - Change.Normals;

/** The Gaussians of the fluctuation, and then the draws. */
const normals = changetype<Rows>(newSlots());
const draws = normals.address(FLUCTUATIONS);

const covariance = new Tensors();
/** The draws are goal z + skew (z² − 3), with these tails. */
const skews = new Vectors();
const tails = newRows(2);

/** The `Power` sums of the draws, in m/s. */
const sums = newRows(Power.Size);
const offsets = new Vectors();

/** Sets the moments wanted, and from them `goals`, `skews` and `tails`. */
function setGoals(): void {
  for (let row = 0; row < FLUCTUATIONS; row++) changes[Change.Normals + row] = normals[row];
  covariance.copy(ownStresses, changes[Change.StressFactor]);
  fluctuateStress(covariance, all(1));
  covariance.limitBelow(DEEPEST_STRESS);
  const stressSquare = covariance.square();
  covariance.addIdentity(all(1));
  goals.factor(covariance);

  wantedFluxes.copy(ownFluxes, changes[Change.FluxFactor]);
  fluctuateFlux(wantedFluxes, all(1));
  skews.copy(wantedFluxes, all(0.2));
  skews.limit(all(MOST_SKEW));
  findTails(tailsFor(batch.share, stressSquare, wantedFluxes.square()), tails);
}

function measure(overEnergy: v128): void {
  measureSamples(sums, batch.share, all(1), batch.overSpeed, overEnergy);
}

/** Draws that lie too nearly in a plane are only shifted and scaled. */
function scaleUnfitted(fitted: i32, overEnergy: v128): void {
  measure(overEnergy);
  const isFitted = i32x4.ne(v128.and(i32x4.splat(fitted), i32x4(1, 2, 4, 8)), all(0));
  const scale = f32x4.sqrt(f32x4.div(all(3), covariances.trace()));
  const matrix = changetype<Rows>(matrices);
  const bend = changetype<Rows>(bends);
  for (let axis = 0; axis < 3; axis++) {
    matrix[axis] = choose(isFitted, matrix[axis], scale);
    matrix[3 + axis] = v128.and(isFitted, matrix[3 + axis]);
    bend[axis] = v128.and(isFitted, bend[axis]);
  }
}

/** Finds `matrices`, `bends` and `offsets`, in m/s. Of the `lanes` fitted so far, returns those that still are. */
function fit(overEnergy: v128, isFirst: bool, lanes: i32): i32 {
  measure(overEnergy);
  const damping = times(all(5), batch.share);
  jacobians.addIdentity(mad(all(0.5), f32x4.abs(jacobians.trace()), damping));
  const fitted = lanes & (isFirst ? fitBends(all(MOST_SKEW)) : refitBends(all(MOST_SKEW)));
  if (fitted != ALL_LANES) scaleUnfitted(fitted, overEnergy);
  means.add(bends, squares.mean);
  matrices.apply(means, offsets);
  offsets.copy(offsets, f32x4.div(all(-1), batch.overSpeed));
  bends.copy(bends, batch.overSpeed);
  return fitted;
}

export function redrawFourMatched(entries: Rows, passes: i32): void {
  startCells(Purpose.Relax, entries[Entry.Cell]);
  gatherAll();
  drawAcross(normals.address(0), FLUCTUATIONS + 3 * extent.slots);
  planFactors(batch.share, entries[Entry.Stress], entries[Entry.HeatFlux]);
  steepenSlopes(batch.theta, batch.unbiasedTheta, stepsOf(cellsOf(entries)));
  setGoals();
  stretch(draws, goals, skews, tails);
  place(draws, batch.unbiasedTheta);
  for (let pass = 1, fitted = ALL_LANES; pass <= passes; pass++) {
    sumPowers(draws, sums);
    fitted = fit(over(entries[Entry.Energy]), pass == 1, fitted);
    if (pass == passes) offsets.add(velocities, all(1));
    map(draws, matrices, bends, offsets);
  }
  scatterAll(draws);
}
