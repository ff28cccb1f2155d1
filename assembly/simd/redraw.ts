/** From standard draws in Table.Draws to a cell's new velocities, as `../relax/plan.ts` lays out. */
import { Local, Setting, Table, Target } from '../layout/index';
import { addressOf, DIMENSION, F32s } from '../platform';
import { centre, LEAST_THETA, Plan, plan, slopeOf } from '../relax/plan';
import { intSetting } from '../settings';
import { Power } from '../sums';
import { aimed, gatherLocals, gatherTargets, landed } from './gather';
import { addLanes, all, componentStride, drawn, GROUP, lastLanes, mad, minus } from './lanes';
import { particleAt, plus, setDrawn, spread, square, times, toFloat } from './lanes';
import { VECTOR, vectorsFor } from './lanes';
import { drawBits, uniform } from './random';
import { addPowers, BLOCK, clearPowers } from './sums';

/** How far particles are, along an axis, from the point whose fields they start from. */
function offsets(first: usize, stride: usize, axis: i32, shifted: bool): v128 {
  if (axis >= DIMENSION) return all(0);
  const lattice = v128.load(first + usize(axis) * stride);
  if (shifted) return toFloat(lattice);
  return toFloat(i32x4.sub(lattice, spread(changetype<F32s>(centre), axis)));
}

/** One of the `Local` fields at the particles, less its value at the centre. */
function change(field: i32, dx: v128, dy: v128, dz: v128, shifted: bool): v128 {
  let sum = times(spread(plan, slopeOf(0) + field), dx);
  if (DIMENSION > 1) sum = mad(spread(plan, slopeOf(1) + field), dy, sum);
  if (DIMENSION > 2) sum = mad(spread(plan, slopeOf(2) + field), dz, sum);
  return shifted ? plus(sum, minus(landed(field), spread(plan, Plan.Centre + field))) : sum;
}

function localizeAll(first: usize, stride: usize, count: i32, shifted: bool, gathered: bool): void {
  const L = Target.Factor;
  const least = times(spread(plan, Plan.Centre + Local.Theta), all(LEAST_THETA));
  let group = addressOf(Table.Draws);
  for (let at: usize = 0, end = vectorsFor(count) * VECTOR; at < end; at += VECTOR) {
    if (shifted) gatherLocals(at);
    if (gathered) gatherTargets(L, at);
    if (gathered) gatherTargets(L + 4, at);
    const x = drawn(group, 0);
    const y = drawn(group, 1);
    const z = drawn(group, 2);
    const excess = minus(square(x, y, z), all(3));
    const cx = mad(aimed(L, gathered), x, times(spread(plan, Plan.Skew), excess));
    let cy = mad(aimed(L + 1, gathered), y, times(spread(plan, Plan.Skew + 1), excess));
    let cz = mad(aimed(L + 2, gathered), z, times(spread(plan, Plan.Skew + 2), excess));
    cy = mad(aimed(L + 3, gathered), x, cy);
    cz = mad(aimed(L + 4, gathered), x, mad(aimed(L + 5, gathered), y, cz));

    const dx = offsets(first + at, stride, 0, shifted);
    const dy = offsets(first + at, stride, 1, shifted);
    const dz = offsets(first + at, stride, 2, shifted);
    const warmer = change(Local.Theta, dx, dy, dz, shifted);
    const theta = plus(spread(plan, Plan.Centre + Local.Theta), warmer);
    const speed = f32x4.sqrt(f32x4.pmax(least, theta));
    setDrawn(
      group,
      mad(speed, cx, change(Local.Velocity, dx, dy, dz, shifted)),
      mad(speed, cy, change(Local.Velocity + 1, dx, dy, dz, shifted)),
      mad(speed, cz, change(Local.Velocity + 2, dx, dy, dz, shifted)),
    );
    group += GROUP;
  }
}

/**
 * z becomes δu + √θ (L z + skew (z² − 3)), with δu and θ interpolated to each particle: along the
 * slopes, or from where it lands if `shifted`. L is the landing cell's if `gathered`.
 */
export function localize(start: i32, count: i32, shifted: bool, gathered: bool): void {
  if (shifted) {
    const stride = usize(intSetting(Setting.ScratchStride)) << 2;
    localizeAll(addressOf(Table.Shift), stride, count, true, gathered);
  } else {
    localizeAll(particleAt(Table.Position, start), componentStride(), count, false, false);
  }
}

function choose(redraws: v128, group: usize, velocity: usize, axis: i32): v128 {
  const old = v128.load(velocity + usize(axis) * componentStride());
  const kept = minus(old, spread(plan, Plan.Centre + Local.Velocity + axis));
  return v128.bitselect(drawn(group, axis), kept, redraws);
}

/**
 * Puts the old velocity back among the draws for each particle that is not to be redrawn, and
 * returns whether any is. Leaves Σ v in `powers`, and Σ v² as the trace of Σ v v.
 */
export function keepSome(start: i32, count: i32, gathered: bool): bool {
  const noise = drawBits(vectorsFor(count));
  const velocity = particleAt(Table.Velocity, start);
  let group = addressOf(Table.Draws) + vectorsFor(count) * GROUP;
  let present = lastLanes(count);
  let redrawn = all(0);
  let sumX = all(0);
  let sumY = all(0);
  let sumZ = all(0);
  let sumSquare = all(0);
  clearPowers();
  for (let at = vectorsFor(count) * VECTOR; at > 0; present = i32x4.splat(-1)) {
    at -= VECTOR;
    group -= GROUP;
    if (gathered) gatherTargets(Target.Probability & ~3, at);
    const redraws = f32x4.lt(uniform(v128.load(noise + at)), aimed(Target.Probability, gathered));
    const x = v128.and(present, choose(redraws, group, velocity + at, 0));
    const y = v128.and(present, choose(redraws, group, velocity + at, 1));
    const z = v128.and(present, choose(redraws, group, velocity + at, 2));
    setDrawn(group, x, y, z);
    redrawn = v128.or(redrawn, v128.and(present, redraws));
    sumX = plus(sumX, x);
    sumY = plus(sumY, y);
    sumZ = plus(sumZ, z);
    sumSquare = plus(sumSquare, square(x, y, z));
    if ((at & (BLOCK - 1)) != 0) continue;
    addPowers(Power.First, addLanes(sumX, sumY, sumZ, all(0)));
    addPowers(Power.Second - 2, addLanes(all(0), all(0), sumSquare, all(0)));
    sumX = sumY = sumZ = sumSquare = all(0);
  }
  return v128.any_true(redrawn);
}
