/**
 * Rejection sampling where few of a cell's particles are redrawn. Those are brought to the front of
 * the cell, and nothing is drawn for the rest.
 */
import { Vector } from '../../base/algebra/vector';
import { drawNoise } from '../../base/draws.simd';
import { f32s, f64s, i32s, toInt } from '../../base/platform';
import { Moment, Table, VELOCITY } from '../../layout/index';
import { cellTheta } from '../../moments/measure';
import { sample } from '../../moments/sample';
import { sumParticles } from '../../moments/sums.simd';
import { readVelocity, swapParticles } from '../../particles/access';
import { moveAndScale, writeDrawn } from './conserve';
import { drawFromTarget } from './draw';
import { rule } from './integrators';
import { countRedrawn } from './keep.simd';

/** Above this probability it is quicker to draw for every particle, and keep some. */
export const MOST_SPARSE_PROBABILITY = 0.3;

/** If redrawing leaves less than this share of the variance, a difference of sums is too coarse. */
const LEAST_LEFT = 0.5;

/** The cell's mean velocity, which it must keep. */
const mean = new Vector();
/** By how much redrawing has moved it. */
const shift = new Vector();
const velocity = new Vector();

/** Picks them by the first steps of a Fisher-Yates shuffle. */
function bringForward(start: i32, count: i32, chosen: i32): void {
  drawNoise(chosen);
  const picks = i32s(Table.Noise);
  for (let slot = 0; slot < chosen; slot++) {
    const uniform = picks[slot] * (1.0 / 4294967296.0) + 0.5;
    picks[slot] = start + slot + toInt(uniform * (count - slot));
  }
  swapParticles(start, chosen, picks);
}

/** Adds weight Σ c to `shift`, and returns weight Σ c², with c a velocity less `mean`. */
function weigh(start: i32, chosen: i32, weight: f64): f64 {
  const vx = f32s(VELOCITY);
  const vy = f32s(VELOCITY + 1);
  const vz = f32s(VELOCITY + 2);
  let sumX = 0.0;
  let sumY = 0.0;
  let sumZ = 0.0;
  let squares = 0.0;
  for (let index = start; index < start + chosen; index++) {
    const x = vx[index] - mean.x;
    const y = vy[index] - mean.y;
    const z = vz[index] - mean.z;
    sumX += x;
    sumY += y;
    sumZ += z;
    squares += x * x + y * y + z * z;
  }
  velocity.set(sumX, sumY, sumZ);
  shift.add(velocity, weight);
  return weight * squares;
}

/** Sets `shift` from all the particles, and returns their variance. */
function measureAgain(start: i32, count: i32): f64 {
  sumParticles(start, count);
  sample.measure(count);
  readVelocity(start, shift);
  shift.add(sample.mean, 1);
  shift.add(mean, -1);
  return sample.covariance.trace();
}

export function redrawFew(cell: i32, start: i32, count: i32): void {
  const chosen = countRedrawn(count, rule.probability);
  if (chosen == 0) return;
  bringForward(start, count, chosen);
  mean.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  shift.set(0, 0, 0);
  const share = 1.0 / count;
  const wanted = 3 * cellTheta(cell);
  let variance = wanted + weigh(start, chosen, -share);
  drawFromTarget(cell, start, chosen, count, false);
  writeDrawn(f32s(Table.Draws), cell, start, chosen);
  variance += weigh(start, chosen, share);
  variance -= shift.dot(shift);
  if (variance < LEAST_LEFT * wanted) variance = measureAgain(start, count);
  shift.add(mean, 1);
  moveAndScale(start, count, shift, mean, variance > 0 ? Math.sqrt(wanted / variance) : 1.0);
}
