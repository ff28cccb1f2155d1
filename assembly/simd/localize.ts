/** Standard draws z become δu + √θ (L z + skew (z² − 3)), with δu and θ those at each particle. */
import { Local, Setting, Table, Target } from '../layout/index';
import { addressOf, DIMENSION, F32s } from '../platform';
import { centre, LEAST_THETA, Plan, plan, slopeOf } from '../relax/plan';
import { intSetting } from '../settings';
import { aimed, gatherLocals, gatherTargets, landed } from './gather';
import { all, drawn, gapTo, GROUP, mad, minus, particleAt, plus } from './lanes';
import { setDrawn, spread, square, times, toFloat, VECTOR, vectorsFor } from './lanes';

const L = Target.Factor;

/** L z + skew (z² − 3), in place. */
function stretch(group: usize, gathered: bool): void {
  const x = drawn(group, 0);
  const y = drawn(group, 1);
  const z = drawn(group, 2);
  const excess = minus(square(x, y, z), all(3));
  const fromY = mad(aimed(L + 3, gathered), x, times(aimed(L + 1, gathered), y));
  const fromZ = mad(aimed(L + 5, gathered), y, times(aimed(L + 2, gathered), z));
  setDrawn(
    group,
    mad(spread(plan, Plan.Skew), excess, times(aimed(L, gathered), x)),
    mad(spread(plan, Plan.Skew + 1), excess, fromY),
    mad(spread(plan, Plan.Skew + 2), excess, mad(aimed(L + 4, gathered), x, fromZ)),
  );
}

/** How much one of the `Local` fields changes over these lattice offsets. */
function change(field: i32, dx: v128, dy: v128, dz: v128): v128 {
  let sum = times(spread(plan, slopeOf(0) + field), dx);
  if (DIMENSION > 1) sum = mad(spread(plan, slopeOf(1) + field), dy, sum);
  if (DIMENSION > 2) sum = mad(spread(plan, slopeOf(2) + field), dz, sum);
  return sum;
}

function place(group: usize, theta: v128, ux: v128, uy: v128, uz: v128): void {
  const least = times(spread(plan, Plan.Centre + Local.Theta), all(LEAST_THETA));
  const speed = f32x4.sqrt(f32x4.pmax(least, theta));
  setDrawn(
    group,
    mad(speed, drawn(group, 0), ux),
    mad(speed, drawn(group, 1), uy),
    mad(speed, drawn(group, 2), uz),
  );
}

function fromCentre(position: usize, axis: i32): v128 {
  if (axis >= DIMENSION) return all(0);
  return toFloat(i32x4.sub(v128.load(position), spread(changetype<F32s>(centre), axis)));
}

/** Two short loops keep more vectors in flight than one long one. */
function alongSlopes(start: i32, count: i32): void {
  const toY = gapTo(Table.Position, 1);
  const toZ = gapTo(Table.Position, 2);
  const first = addressOf(Table.Draws);
  const end = first + vectorsFor(count) * GROUP;
  for (let group = first; group < end; group += GROUP) stretch(group, false);
  let position = particleAt(Table.Position, start);
  for (let group = first; group < end; group += GROUP, position += VECTOR) {
    const dx = fromCentre(position, 0);
    const dy = fromCentre(position + toY, 1);
    const dz = fromCentre(position + toZ, 2);
    place(
      group,
      plus(spread(plan, Plan.Centre + Local.Theta), change(Local.Theta, dx, dy, dz)),
      change(Local.Velocity, dx, dy, dz),
      change(Local.Velocity + 1, dx, dy, dz),
      change(Local.Velocity + 2, dx, dy, dz),
    );
  }
}

function shift(offset: usize, axis: i32): v128 {
  if (axis >= DIMENSION) return all(0);
  const run = particleAt(Table.Shift, axis * intSetting(Setting.ScratchStride));
  return toFloat(v128.load(run + offset));
}

function landedVelocity(axis: i32, dx: v128, dy: v128, dz: v128): v128 {
  const field = Local.Velocity + axis;
  return plus(minus(landed(field), spread(plan, Plan.Centre + field)), change(field, dx, dy, dz));
}

function fromLandings(count: i32, gathered: bool): void {
  let group = addressOf(Table.Draws);
  for (let at: usize = 0, end = vectorsFor(count) * VECTOR; at < end; at += VECTOR) {
    gatherLocals(at);
    if (gathered) gatherTargets(L, at);
    if (gathered) gatherTargets(L + 4, at);
    stretch(group, gathered);
    const dx = shift(at, 0);
    const dy = shift(at, 1);
    const dz = shift(at, 2);
    place(
      group,
      plus(landed(Local.Theta), change(Local.Theta, dx, dy, dz)),
      landedVelocity(0, dx, dy, dz),
      landedVelocity(1, dx, dy, dz),
      landedVelocity(2, dx, dy, dz),
    );
    group += GROUP;
  }
}

/** The fields are those where each particle lands if `shifted`; L is too if `gathered`. */
export function localize(start: i32, count: i32, shifted: bool, gathered: bool): void {
  if (shifted) fromLandings(count, gathered);
  else alongSlopes(start, count);
}
