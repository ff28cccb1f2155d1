/**
 * Sums over a cell's particles. They run from its last vector, whose spare lanes are masked, down
 * to its first, in f32 within a block and in f64 across blocks.
 */
import { Table } from '../layout/index';
import { addressOf } from '../platform';
import { Power, powers } from '../sums';
import { addLanes, all, componentStride, drawn, GROUP, lastLanes, mad, minus } from './lanes';
import { particleAt, plus, setDrawn, square, times, VECTOR, vectorsFor } from './lanes';

/** The bytes of one component that are summed in f32. */
export const BLOCK: usize = 256 * VECTOR;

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

/** Σ v, Σ v v² and Σ v v over groups of Table.Draws, whose spare lanes must be 0. */
function sumToThird(first: usize, end: usize): void {
  let sumX = all(0);
  let sumY = all(0);
  let sumZ = all(0);
  let xx = all(0);
  let yy = all(0);
  let zz = all(0);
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
    xx = mad(x, x, xx);
    yy = mad(y, y, yy);
    zz = mad(z, z, zz);
    thirdX = mad(x, vv, thirdX);
    thirdY = mad(y, vv, thirdY);
    thirdZ = mad(z, vv, thirdZ);
  }
  let xy = all(0);
  let xz = all(0);
  let yz = all(0);
  for (let group = first; group < end; group += GROUP) {
    xy = mad(drawn(group, 0), drawn(group, 1), xy);
    xz = mad(drawn(group, 0), drawn(group, 2), xz);
    yz = mad(drawn(group, 1), drawn(group, 2), yz);
  }
}
