/** Sums over a cell's particles: in f32 within a block, and in f64 across blocks. */
import { Table } from '../layout/index';
import { addressOf } from '../platform';
import { Power, powers } from '../sums';
import { addLanes, all, componentStride, drawn, GROUP, lastLanes, mad, minus } from './lanes';
import { particleAt, plus, setDrawn, square, times, VECTOR, vectorsFor } from './lanes';

const VECTORS_A_BLOCK: usize = 256;

/** The bytes of one component that are summed in f32. */
export const BLOCK: usize = VECTORS_A_BLOCK * VECTOR;

function powerAt(index: i32): usize {
  return changetype<usize>(powers) + (usize(index) << 3);
}

function clearFour(first: i32): void {
  v128.store(powerAt(first), all(0));
  v128.store(powerAt(first + 2), all(0));
}

/** Clears all but the fourth powers. */
export function clearPowers(): void {
  clearFour(0);
  clearFour(4);
  clearFour(8);
}

/** Adds the four lanes to four entries of `powers`. */
export function addPowers(first: i32, sums: v128): void {
  const low = f64x2.promote_low_f32x4(sums);
  const high = f64x2.promote_low_f32x4(v128.shuffle<f32>(sums, sums, 2, 3, 2, 3));
  v128.store(powerAt(first), f64x2.add(v128.load(powerAt(first)), low));
  v128.store(powerAt(first + 2), f64x2.add(v128.load(powerAt(first + 2)), high));
}

/** Adds Σ v and Σ v v² over groups of Table.Draws. Six sums at a time stay in registers. */
function addOdd(first: usize, end: usize): v128 {
  let sumX = all(0);
  let sumY = all(0);
  let sumZ = all(0);
  let thirdX = all(0);
  let thirdY = all(0);
  let thirdZ = all(0);
  for (let group = first; group < end; group += GROUP) {
    const x = drawn(group, 0);
    const y = drawn(group, 1);
    const z = drawn(group, 2);
    const vv = square(x, y, z);
    sumX = plus(sumX, x);
    sumY = plus(sumY, y);
    sumZ = plus(sumZ, z);
    thirdX = mad(x, vv, thirdX);
    thirdY = mad(y, vv, thirdY);
    thirdZ = mad(z, vv, thirdZ);
  }
  addPowers(Power.First, addLanes(sumX, sumY, sumZ, thirdX));
  return addLanes(thirdY, thirdZ, thirdY, thirdZ);
}

/** Adds Σ v v, and `before` to the two entries before it. */
function addSecond(first: usize, end: usize, before: v128): void {
  let xx = all(0);
  let yy = all(0);
  let zz = all(0);
  let xy = all(0);
  let xz = all(0);
  let yz = all(0);
  for (let group = first; group < end; group += GROUP) {
    const x = drawn(group, 0);
    const y = drawn(group, 1);
    const z = drawn(group, 2);
    xx = mad(x, x, xx);
    xy = mad(x, y, xy);
    xz = mad(x, z, xz);
    yy = mad(y, y, yy);
    yz = mad(y, z, yz);
    zz = mad(z, z, zz);
  }
  addPowers(Power.Second - 2, v128.shuffle<f32>(before, addLanes(xx, yy, xx, yy), 0, 1, 4, 5));
  addPowers(Power.Second + 2, addLanes(zz, xy, xz, yz));
}

/** Adds Σ v v v². */
function addFourth(first: usize, end: usize): void {
  let xx = all(0);
  let yy = all(0);
  let zz = all(0);
  let xy = all(0);
  let xz = all(0);
  let yz = all(0);
  for (let group = first; group < end; group += GROUP) {
    const x = drawn(group, 0);
    const y = drawn(group, 1);
    const z = drawn(group, 2);
    const vv = square(x, y, z);
    xx = mad(times(vv, x), x, xx);
    xy = mad(times(vv, x), y, xy);
    xz = mad(times(vv, x), z, xz);
    yy = mad(times(vv, y), y, yy);
    yz = mad(times(vv, y), z, yz);
    zz = mad(times(vv, z), z, zz);
  }
  addPowers(Power.Fourth - 2, addLanes(xx, yy, xx, yy));
  addPowers(Power.Fourth + 2, addLanes(zz, xy, xz, yz));
}

function sumGroups(count: i32, fourthToo: bool): void {
  const draws = addressOf(Table.Draws);
  const end = draws + vectorsFor(count) * GROUP;
  const last = end - GROUP;
  const present = lastLanes(count);
  setDrawn(
    last,
    v128.and(present, drawn(last, 0)),
    v128.and(present, drawn(last, 1)),
    v128.and(present, drawn(last, 2)),
  );
  clearPowers();
  if (fourthToo) clearFour(Power.Fourth - 2);
  if (fourthToo) clearFour(Power.Fourth + 2);
  for (let first = draws; first < end; first += VECTORS_A_BLOCK * GROUP) {
    const blockEnd = min(first + VECTORS_A_BLOCK * GROUP, end);
    addSecond(first, blockEnd, addOdd(first, blockEnd));
    if (fourthToo) addFourth(first, blockEnd);
  }
}

/** Leaves in `powers` the sums of the drawn velocities, up to the fourth. */
export function sumDrawn(count: i32): void {
  sumGroups(count, true);
}

/** Leaves in `powers` the sums up to the third, of the velocities less the first particle's. */
export function sumParticles(start: i32, count: i32): void {
  const stride = componentStride();
  let from = particleAt(Table.Velocity, start);
  const originX = v128.load32_splat(from);
  const originY = v128.load32_splat(from + stride);
  const originZ = v128.load32_splat(from + 2 * stride);
  let group = addressOf(Table.Draws);
  for (const end = from + vectorsFor(count) * VECTOR; from < end; from += VECTOR, group += GROUP) {
    setDrawn(
      group,
      minus(v128.load(from), originX),
      minus(v128.load(from + stride), originY),
      minus(v128.load(from + 2 * stride), originZ),
    );
  }
  sumGroups(count, false);
}

/** The largest less the smallest value of one component, in every lane. */
function range(first: usize, count: i32): v128 {
  const last = first + (vectorsFor(count) - 1) * VECTOR;
  let low = v128.bitselect(v128.load(last), v128.load32_splat(first), lastLanes(count));
  let high = low;
  for (let at = first; at < last; at += VECTOR) {
    low = f32x4.pmin(low, v128.load(at));
    high = f32x4.pmax(high, v128.load(at));
  }
  low = f32x4.pmin(low, v128.shuffle<f32>(low, low, 2, 3, 0, 1));
  high = f32x4.pmax(high, v128.shuffle<f32>(high, high, 2, 3, 0, 1));
  low = f32x4.pmin(low, v128.shuffle<f32>(low, low, 1, 0, 3, 2));
  return minus(f32x4.pmax(high, v128.shuffle<f32>(high, high, 1, 0, 3, 2)), low);
}

/** The square of the diagonal of the box around the particles' velocities. */
export function velocitySpread(start: i32, count: i32): f64 {
  const first = particleAt(Table.Velocity, start);
  const x = range(first, count);
  const y = range(first + componentStride(), count);
  const z = range(first + 2 * componentStride(), count);
  return f32x4.extract_lane(square(x, y, z), 0);
}
