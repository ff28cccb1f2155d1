/**
 * The matched sampler: a cell's new velocities get their target's 13 moments, not merely their
 * expectations, so that sampling noise is not fed back from step to step.
 *
 * Gaussians z become L z + ε (z² − 3), which is Grad-13 to first order, with the tails of
 * `tails.ts`. The map of `fit.ts` then removes their noise.
 */
import { Tensor } from '../../../base/algebra/tensor';
import { Triangular } from '../../../base/algebra/triangular';
import { Vector } from '../../../base/algebra/vector';
import { drawNormals } from '../../../base/draws.simd';
import { f32s, f64s } from '../../../base/platform';
import { intSetting } from '../../../base/settings';
import { Moment, Sampling, Setting, Table, Target } from '../../../layout/index';
import { cellTheta, unbiasedTheta } from '../../../moments/measure';
import { sumDrawn } from '../../../moments/sums.simd';
import { mapInPlace, shiftAndScale, VelocityMap, writeDrawn, writeMapped } from '../conserve';
import { rule } from '../integrators';
import { DEEPEST_STRESS, MOST_SKEW } from '../limits';
import { localize } from '../localize.simd';
import { Plan, plan, target } from '../plan';
import { fitMap, Goal } from './fit';
import { addFluctuation, fullness } from './fluctuation';
import { findSteeperSlopes } from './slopes';
import { planTail, tailFor } from './tails';
import { fluxWithin, stressWithin } from './within';

/** Fewer particles than this cannot carry 13 moments. */
export const FEWEST_MATCHED = 8;

export const STARTING_PASSES = 4;

/** A second pass is made where one would leave a larger error than this in the conductivity. */
const CONDUCTIVITY_ERROR = 0.01;

const goal = new Goal();
const map = new VelocityMap();

const covariance = new Tensor();
const unitFactor = new Triangular();
const skew = new Vector();

/** Whether the sampler takes a cell of this many particles, by the `rule` in force. */
export function isMatched(count: i32): bool {
  return rule.whole && count >= FEWEST_MATCHED && intSetting(Setting.Sampling) == Sampling.Matched;
}

/** Sets `goal` to the cell's moments, with its stress and heat flux multiplied by these factors. */
function setGoal(cell: i32, count: i32, ofStress: f64, ofFlux: f64, full: f64): void {
  const moments = f64s(Table.Moments);
  covariance.read(moments, cell * Moment.Size + Moment.Covariance);
  goal.theta = covariance.removeTrace();
  covariance.scale(ofStress);
  goal.heatFlux.read(moments, cell * Moment.Size + Moment.HeatFlux);
  goal.heatFlux.scale(ofFlux);
  addFluctuation(covariance, ofStress, goal.heatFlux, ofFlux, goal.theta, count, full);
  covariance.limitBelow(DEEPEST_STRESS * goal.theta);
  goal.stressSquare = covariance.square();
  covariance.addIdentity(goal.theta);
  goal.factor.factor(covariance);
}

function tailOfGoal(count: i32): f64 {
  const square = goal.theta * goal.theta;
  const fluxSquare = goal.heatFlux.dot(goal.heatFlux) / (square * goal.theta);
  return tailFor(count, goal.stressSquare / square, fluxSquare);
}

/** Fills Table.Draws with velocities that have the goal's moments, but for noise. */
function drawNearGoal(start: i32, count: i32, shifted: bool): void {
  const overSpeed = 1 / Math.sqrt(goal.theta);
  unitFactor.copy(goal.factor, overSpeed);
  unitFactor.store(target, Target.Factor);
  skew.copy(goal.heatFlux);
  skew.scale(0.2 * overSpeed * overSpeed * overSpeed);
  skew.limit(MOST_SKEW);
  skew.store(plan, Plan.Skew);
  drawNormals(f32s(Table.Draws), count);
  localize(f32s(Table.Draws), start, count, shifted, false);
}

/** Takes the noise out of Table.Draws in so many passes, and gives them to the particles. */
function matchGoal(cell: i32, start: i32, count: i32, passes: i32): void {
  const draws = f32s(Table.Draws);
  for (let pass = 1; pass <= passes; pass++) {
    sumDrawn(draws, count);
    if (!fitMap(count, goal, map)) {
      shiftAndScale(draws, cell, start, count);
      return;
    }
    if (pass < passes) mapInPlace(draws, count, map);
  }
  writeMapped(draws, cell, start, count, map);
}

/** Below −1, or below the gas's own factor, noise would grow. */
export function stable(wanted: f64, factor: f64): f64 {
  const least = factor < -1 ? factor : -1.0;
  return wanted > least ? wanted : least;
}

/** One pass misses about 1/N of the heat flux, which a factor near −1 magnifies. */
export function passesFor(flux: f64, share: f64): i32 {
  return 2 * share * Math.abs(flux) < CONDUCTIVITY_ERROR * (1 - flux * flux) ? 1 : 2;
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
  const full = fullness(cell, cellTheta(cell));
  findSteeperSlopes(cell, unbiasedTheta(cell, count), share, full);
  setGoal(cell, count, ofStress, ofFlux, full);
  planTail(tailOfGoal(count));
  drawNearGoal(start, count, shifted);
  matchGoal(cell, start, count, passesFor(flux, share));
}

/** A quiet start: velocities with the moments that the cell's record prescribes. */
export function drawExactly(cell: i32, start: i32, count: i32): void {
  const draws = f32s(Table.Draws);
  setGoal(cell, count, 1, 1, 0);
  planTail(0);
  drawNearGoal(start, count, false);
  // As drawn, which is how the fewest particles stay: exact moments would leave them no tails.
  writeDrawn(draws, cell, start, count);
  if (count >= FEWEST_MATCHED) {
    matchGoal(cell, start, count, STARTING_PASSES);
  } else if (count >= FEWEST_MATCHED / 2) {
    sumDrawn(draws, count);
    shiftAndScale(draws, cell, start, count);
  }
}
