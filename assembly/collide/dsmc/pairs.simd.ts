/**
 * DSMC's candidate pairs. Here each lane is a cell with a random stream of its own, so that the four
 * pairs of a vector never share a particle, and no cell's result depends on the cells beside it.
 */
import { drawBits, startCells, uniform } from '../../base/draws.simd';
import { cosine, logarithm, sine } from '../../base/functions.simd';
import { all, lookUp, minus, odds, plus } from '../../base/lanes.simd';
import { row, square, times, toFloat, VECTOR } from '../../base/lanes.simd';
import { addressOf, F32s, I32s, newF32s, newF64s, newI32s, toInt } from '../../base/platform';
import { Purpose } from '../../base/random';
import { setting } from '../../base/settings';
import { LANES, Setting, VELOCITY } from '../../layout/index';

const waiting = newI32s(1);
const collisions = newF64s(1);

const cells = newI32s(LANES);
const starts = newI32s(LANES);
const counts = newI32s(LANES);
const overSpreads = newF32s(LANES);
/** The whole and the fractional part of the expected number of candidates. */
const wholes = newI32s(LANES);
const fractions = newF32s(LANES);

/** The indices of the pairs' first particles, then of their second. */
const PAIRS = memory.data(2 * 16, 16);

function words(table: I32s): v128 {
  return row(changetype<F32s>(table), 0);
}

/** Whole numbers from 0 up to `count`. */
function below(count: v128, bits: v128): v128 {
  return odds(i64x2.extmul_low_i32x4_u(bits, count), i64x2.extmul_high_i32x4_u(bits, count));
}

function choosePairs(noise: usize): void {
  const count = words(counts);
  const a = below(count, v128.load(noise));
  const other = below(i32x4.sub(count, i32x4.splat(1)), v128.load(noise, VECTOR));
  v128.store(PAIRS, i32x4.add(words(starts), a));
  v128.store(PAIRS, i32x4.add(words(starts), i32x4.sub(other, i32x4.le_s(a, other))), VECTOR);
}

function component(axis: i32, side: usize): v128 {
  return lookUp(addressOf(VELOCITY + axis), PAIRS + side * VECTOR);
}

function setComponent(axis: i32, side: usize, value: v128): void {
  const table = addressOf(VELOCITY + axis);
  const indices = PAIRS + side * VECTOR;
  v128.store32_lane(table + (load<usize>(indices) << 2), value, 0);
  v128.store32_lane(table + (load<usize>(indices, 4) << 2), value, 1);
  v128.store32_lane(table + (load<usize>(indices, 8) << 2), value, 2);
  v128.store32_lane(table + (load<usize>(indices, 12) << 2), value, 3);
}

/** Gives the pairs that collide the relative velocity 2 · half about their unchanged centre. */
function part(axis: i32, a: v128, b: v128, half: v128, collides: v128): void {
  const centre = times(all(0.5), plus(a, b));
  setComponent(axis, 0, v128.bitselect(plus(centre, half), a, collides));
  setComponent(axis, 1, v128.bitselect(minus(centre, half), b, collides));
}

/** In [−1, 1]. */
function signed(bits: v128): v128 {
  return times(toFloat(bits), all(1.0 / 2147483648.0));
}

/** Tries one pair in each of the `due` lanes, and returns those that collide. */
function tryFour(due: v128, power: f64): v128 {
  const noise = drawBits(5);
  choosePairs(noise);
  const halfTurn = times(signed(v128.load(noise, 2 * VECTOR)), all(0.5 * Math.PI));
  const c = cosine(halfTurn);
  const s = sine(halfTurn);
  const z = signed(v128.load(noise, 3 * VECTOR));
  const radius = f32x4.sqrt(minus(all(1), times(z, z)));
  const x = times(radius, minus(times(c, c), times(s, s)));
  const y = times(radius, times(plus(c, c), s));
  const chance = logarithm(uniform(v128.load(noise, 4 * VECTOR)));

  const ax = component(0, 0);
  const ay = component(1, 0);
  const az = component(2, 0);
  const bx = component(0, 1);
  const by = component(1, 1);
  const bz = component(2, 1);
  const gg = square(minus(ax, bx), minus(ay, by), minus(az, bz));
  const logAcceptance = times(all(power), logarithm(times(gg, row(overSpreads, 0))));
  const collides = v128.and(due, f32x4.lt(chance, logAcceptance));
  // The direction's own length is divided out, or its error would add up in the energy.
  const half = times(all(0.5), f32x4.sqrt(f32x4.div(gg, square(x, y, z))));
  part(0, ax, bx, times(half, x), collides);
  part(1, ay, by, times(half, y), collides);
  part(2, az, bz, times(half, z), collides);
  return collides;
}

function runWaiting(): void {
  const power = 1 - setting(Setting.Omega);
  startCells(Purpose.Collide, words(cells));
  const roundsUp = f32x4.lt(uniform(v128.load(drawBits(1))), row(fractions, 0));
  let left = i32x4.sub(words(wholes), roundsUp);
  let collided = 0;
  for (let due = i32x4.gt_s(left, all(0)); v128.any_true(due); due = i32x4.gt_s(left, all(0))) {
    collided += popcnt(i32x4.bitmask(tryFour(due, power)));
    left = i32x4.add(left, due);
  }
  collisions[0] += u32(collided);
  waiting[0] = 0;
}

/** Tries `expected` of a cell's pairs on average, by `finishPairs` at the latest. g² ≤ `spread`. */
export function tryPairs(cell: i32, start: i32, count: i32, spread: f64, expected: f64): void {
  const lane = waiting[0];
  cells[lane] = cell;
  starts[lane] = start;
  counts[lane] = count;
  overSpreads[lane] = 1 / spread;
  wholes[lane] = toInt(expected);
  fractions[lane] = expected - Math.floor(expected);
  waiting[0] = lane + 1;
  if (lane + 1 == LANES) runWaiting();
}

/** Returns the number of collisions since the last call. */
export function finishPairs(): f64 {
  // Idle lanes store again what they load, so they get two particles that no busy lane has.
  const beyond = starts[max(waiting[0] - 1, 0)] + counts[max(waiting[0] - 1, 0)];
  for (let lane = waiting[0]; lane < LANES; lane++) {
    starts[lane] = beyond;
    counts[lane] = 2;
    wholes[lane] = 0;
    fractions[lane] = 0;
  }
  if (waiting[0] > 0) runWaiting();
  const count = collisions[0];
  collisions[0] = 0;
  return count;
}
