/**
 * The matched sampler: a cell's new velocities get their target's 13 moments, not merely their
 * expectations, so that sampling noise is not fed back from step to step.
 *
 * Gaussians z become L z + ε (z² − 3), which is Grad-13 to first order. One measurement of the
 * sample, up to its fourth moments, then gives the map v → M (v + ε′ v²) + b that removes its
 * noise. The mean and the covariance come out exact, and the heat flux to first order in the noise.
 */
import { Tensor } from '../algebra/tensor';
import { Triangular } from '../algebra/triangular';
import { Vector } from '../algebra/vector';
import { rule } from '../integrators';
import { Moment, Sampling, Setting, Table, Target } from '../layout/index';
import { drawNormals, joinBatch, localize, sumDrawn } from '../loops';
import { unbiasedTheta } from '../moments';
import { f64s } from '../platform';
import { intSetting } from '../settings';
import { Power, powers, sample } from '../sums';
import { fluxWithin, stressWithin } from '../within';
import { finish, refine, shiftAndScale } from './conserve';
import { DEEPEST_STRESS, MOST_SKEW } from './limits';
import { Plan, plan, target } from './plan';
import { addScatter } from './scatter';
import { findSlopes } from './slopes';

/** Fewer particles than this cannot carry 13 moments. */
const FEWEST_MATCHED = 8;

const STARTING_PASSES = 4;

/** A second pass is made where one would leave a larger error than this in the conductivity. */
const CONDUCTIVITY_ERROR = 0.01;

/** The moments wanted, and the Cholesky factor of their covariance. */
const covariance = new Tensor();
const heatFlux = new Vector();
const goal = new Triangular();

const factor = new Triangular();
const matrix = new Triangular();
const jacobian = new Tensor();
const scratch = new Tensor();
const bend = new Vector();
/** ⟨c w⟩, with w = v² − ⟨v²⟩. */
const carried = new Vector();

/** Whether the sampler takes a cell of this many particles, by the `rule` in force. */
export function isMatched(count: i32): bool {
  return rule.whole && count >= FEWEST_MATCHED && intSetting(Setting.Sampling) == Sampling.Matched;
}

/** Sets the moments wanted as multiples of the cell's, draws towards them, and returns θ. */
function draw(cell: i32, start: i32, count: i32, stress: f64, flux: f64, shifted: bool): f64 {
  const moments = f64s(Table.Moments);
  covariance.read(moments, cell * Moment.Size + Moment.Covariance);
  const theta = covariance.removeTrace();
  covariance.scale(stress);
  heatFlux.read(moments, cell * Moment.Size + Moment.HeatFlux);
  heatFlux.scale(flux);
  addScatter(covariance, stress, heatFlux, flux, theta, count);
  covariance.limitBelow(DEEPEST_STRESS * theta);
  covariance.addIdentity(theta);
  goal.factor(covariance);

  const overSpeed = 1 / Math.sqrt(theta);
  factor.copy(goal, overSpeed);
  factor.store(target, Target.Factor);
  bend.copy(heatFlux);
  bend.scale(0.2 * overSpeed * overSpeed * overSpeed);
  bend.limit(MOST_SKEW);
  bend.store(plan, Plan.Skew);
  drawNormals(count);
  localize(start, count, shifted, false);
  return theta;
}

/**
 * Sets `bend` to the heat flux that the sample lacks, allowing for what `matrix` will do to it:
 * Grad-13's third moments turn q into M (tr MᵀM + 2 MᵀM) q / 5.
 */
function findShortfall(): void {
  matrix.gram(scratch);
  const trace = scratch.trace();
  scratch.scale(0.4);
  scratch.addIdentity(0.2 * trace);
  matrix.solve(heatFlux, bend);
  scratch.solve(bend);
  bend.add(sample.heatFlux, -1);
}

/** Finds the map that corrects the drawn velocities. False if they lie too nearly in a plane. */
function fit(count: i32, theta: f64): bool {
  sumDrawn(count);
  sample.measure(count);
  if (!factor.factor(sample.covariance)) return false;
  matrix.divide(goal, factor);
  findShortfall();

  // ∂q/∂ε = ⟨w c c⟩ + ⟨w c²⟩ / 2, which for a Gaussian is 5 θ².
  const share = 1.0 / count;
  scratch.read(powers, Power.Second);
  scratch.scale(share);
  const square = scratch.trace();
  carried.read(powers, Power.Third);
  carried.scale(share);
  carried.add(sample.mean, -square);
  jacobian.read(powers, Power.Fourth);
  jacobian.scale(share);
  jacobian.add(scratch, -square);
  const variance = jacobian.trace();
  jacobian.addProduct(sample.mean, carried, -1);
  // A little of the Gaussian value keeps the step short where a small sample is nearly singular.
  jacobian.addIdentity(0.5 * Math.abs(jacobian.trace()) + 5 * theta * theta * share);
  jacobian.solve(bend);
  bend.limit(MOST_SKEW / Math.sqrt(theta));

  sample.covariance.addProduct(bend, carried, 1);
  sample.covariance.addSquare(bend, variance);
  if (!factor.factor(sample.covariance)) return false;
  matrix.divide(goal, factor);
  sample.mean.add(bend, square);
  return true;
}

function match(cell: i32, start: i32, count: i32, theta: f64, passes: i32): void {
  for (let left = passes - 1; fit(count, theta); left--) {
    if (left == 0) {
      finish(cell, start, count, matrix, bend, sample.mean);
      return;
    }
    refine(count, matrix, bend, sample.mean);
  }
  shiftAndScale(cell, start, count);
}

/** Below −1, or below the gas's own factor, noise would grow. */
function stable(wanted: f64, factor: f64): f64 {
  const least = factor < -1 ? factor : -1.0;
  return wanted > least ? wanted : least;
}

/**
 * Redraws all of a cell's particles, so that the gas's stress and heat flux change by these factors.
 * Conservation keeps the part that lies between cells, which alone would add Δt/2N to τ.
 */
export function redrawMatched(
  cell: i32,
  start: i32,
  count: i32,
  stress: f64,
  flux: f64,
  shifted: bool,
): void {
  const share = 1.0 / count;
  const ofStress = stable(stressWithin(stress, share), stress);
  const ofFlux = stable(fluxWithin(flux, ofStress, share), flux);
  // One pass misses about 1/N of the heat flux, which a factor near −1 magnifies.
  const isClose = 2 * share * Math.abs(flux) < CONDUCTIVITY_ERROR * (1 - flux * flux);
  const passes = isClose ? 1 : 2;
  if (!shifted && joinBatch(cell, count, ofStress, ofFlux, passes)) return;
  findSlopes(cell, unbiasedTheta(cell, count));
  match(cell, start, count, draw(cell, start, count, ofStress, ofFlux, shifted), passes);
}

/** A quiet start: velocities with the moments that the cell's record prescribes. */
export function drawExactly(cell: i32, start: i32, count: i32): void {
  const theta = draw(cell, start, count, 1, 1, false);
  // As drawn, which is how the fewest particles stay: exact moments would leave them no tails.
  matrix.setIdentity(1);
  bend.set(0, 0, 0);
  finish(cell, start, count, matrix, bend, bend);
  if (count >= FEWEST_MATCHED) {
    match(cell, start, count, theta, STARTING_PASSES);
  } else if (count >= FEWEST_MATCHED / 2) {
    sumDrawn(count);
    shiftAndScale(cell, start, count);
  }
}
