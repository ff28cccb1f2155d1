/** Arithmetic on four f32 lanes, which are four particles unless a file says otherwise. */
import { LANES, Table } from '../layout/index';
import { addressOf, F32s } from './platform';

/** Bytes in a vector. */
export const VECTOR: usize = 16;

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** a b + c */
export function mad(a: v128, b: v128, c: v128): v128 {
  return plus(times(a, b), c);
}

/** a b − c d */
export function cross(a: v128, b: v128, c: v128, d: v128): v128 {
  return minus(times(a, b), times(c, d));
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return mad(ax, bx, mad(ay, by, times(az, bz)));
}

export function over(value: v128): v128 {
  return f32x4.div(all(1), value);
}

/** a / b where b is positive, and otherwise 0. */
export function ratio(a: v128, b: v128): v128 {
  return v128.and(isAbove(b, 0), f32x4.div(a, b));
}

export function negated(value: v128): v128 {
  return f32x4.neg(value);
}

export function isAbove(value: v128, bound: f64): v128 {
  return f32x4.gt(value, all(bound));
}

/** a in the lanes of the mask, and b in the others. */
export function choose(mask: v128, a: v128, b: v128): v128 {
  return v128.bitselect(a, b, mask);
}

export function square(x: v128, y: v128, z: v128): v128 {
  return mad(x, x, mad(y, y, times(z, z)));
}

export function all(value: f64): v128 {
  return f32x4.splat(f32(value));
}

export function toFloat(integers: v128): v128 {
  return f32x4.convert_i32x4_s(integers);
}

/** One entry of a table, in every lane. */
export function spread(table: F32s, index: i32): v128 {
  return v128.load32_splat(changetype<usize>(table) + (usize(index) << 2));
}

/** Four entries of a table. */
export function row(table: F32s, index: i32): v128 {
  return v128.load(changetype<usize>(table) + (usize(index) << 2));
}

export function setRow(table: F32s, index: i32, value: v128): void {
  v128.store(changetype<usize>(table) + (usize(index) << 2), value);
}

/** Writes lane 0 of a, b, c and d at the first address, lane 1 at the second, and so on. */
// prettier-ignore
export function transposeTo(
  a: v128, b: v128, c: v128, d: v128, first: usize, second: usize, third: usize, fourth: usize,
): void {
  const lowAb = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const lowCd = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const highAb = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const highCd = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(first, v128.shuffle<f32>(lowAb, lowCd, 0, 1, 4, 5));
  v128.store(second, v128.shuffle<f32>(lowAb, lowCd, 2, 3, 6, 7));
  v128.store(third, v128.shuffle<f32>(highAb, highCd, 0, 1, 4, 5));
  v128.store(fourth, v128.shuffle<f32>(highAb, highCd, 2, 3, 6, 7));
}

/** The same, to four rows of a table from this row on. */
export function transpose(a: v128, b: v128, c: v128, d: v128, out: F32s, first: i32): void {
  const to = changetype<usize>(out) + usize(first) * VECTOR;
  transposeTo(a, b, c, d, to, to + VECTOR, to + 2 * VECTOR, to + 3 * VECTOR);
}

/** [a0, a2, b0, b2] */
export function evens(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 2, 4, 6);
}

/** [a1, a3, b1, b3] */
export function odds(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 1, 3, 5, 7);
}

/** [a0+a1, a2+a3, b0+b1, b2+b3] */
export function addPairs(a: v128, b: v128): v128 {
  return plus(evens(a, b), odds(a, b));
}

/** The sums of the lanes of a, b, c and d. */
export function addLanes(a: v128, b: v128, c: v128, d: v128): v128 {
  return addPairs(addPairs(a, b), addPairs(c, d));
}

/** The lanes of a cell's last vector that hold its particles. */
export function lastLanes(count: i32): v128 {
  return i32x4.ge_s(i32x4.splat((count - 1) & (LANES - 1)), i32x4(0, 1, 2, 3));
}

/** The vectors that `count` particles take up. */
export function vectorsFor(count: i32): usize {
  return usize((count + LANES - 1) >> 2);
}

/** The address of a particle's entry in a table. */
export function particleAt(table: Table, index: i32): usize {
  return addressOf(table) + (usize(index) << 2);
}

/** Bytes from a particle's x to another component of its position or velocity, modulo 2³². */
export function gapTo(table: Table, axis: i32): usize {
  return addressOf(table + axis) - addressOf(table);
}

/** The words of a table at the four indices that lie in memory. A negative key reads a word before it. */
export function lookUp(table: usize, indices: usize): v128 {
  let words = v128.load32_zero(table + (load<usize>(indices) << 2));
  words = v128.load32_lane(table + (load<usize>(indices, 4) << 2), words, 1);
  words = v128.load32_lane(table + (load<usize>(indices, 8) << 2), words, 2);
  return v128.load32_lane(table + (load<usize>(indices, 12) << 2), words, 3);
}

/** Writes each lane of a vector its own number of bytes beyond `to`. */
export function storeLanes(to: usize, a: usize, b: usize, c: usize, d: usize, values: v128): void {
  v128.store32_lane(to + a, values, 0);
  v128.store32_lane(to + b, values, 1);
  v128.store32_lane(to + c, values, 2);
  v128.store32_lane(to + d, values, 3);
}

/**
 * Draws lie in groups of four particles:
 *
 *     x0 x1 x2 x3 | y0 y1 y2 y3 | z0 z1 z2 z3 | x4 x5 x6 x7 | ...
 */
export const GROUP: usize = 3 * VECTOR;

/** The address of a table's first group. */
export function firstGroup(draws: F32s): usize {
  return changetype<usize>(draws);
}

export function drawn(group: usize, axis: i32): v128 {
  return v128.load(group + usize(axis) * VECTOR);
}

export function setDrawn(group: usize, x: v128, y: v128, z: v128): void {
  v128.store(group, x);
  v128.store(group, y, VECTOR);
  v128.store(group, z, 2 * VECTOR);
}
