/** Arithmetic on four f32 lanes, which are four particles unless a file says otherwise. */
import { LANES, Setting, Table } from '../layout/index';
import { addressOf, F32s } from '../platform';
import { intSetting } from '../settings';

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

/** [a0+a1, a2+a3, b0+b1, b2+b3] */
export function addPairs(a: v128, b: v128): v128 {
  return plus(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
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

/** The address of a particle's x component in a table of particles. */
export function particleAt(table: Table, index: i32): usize {
  return addressOf(table) + (usize(index) << 2);
}

/** Bytes from one component of a particle to the next. */
export function componentStride(): usize {
  return usize(intSetting(Setting.Stride)) << 2;
}

/**
 * Table.Draws holds groups of four particles:
 *
 *     x0 x1 x2 x3 | y0 y1 y2 y3 | z0 z1 z2 z3 | x4 x5 x6 x7 | ...
 */
export const GROUP: usize = 3 * VECTOR;

export function drawn(group: usize, axis: i32): v128 {
  return v128.load(group + usize(axis) * VECTOR);
}

export function setDrawn(group: usize, x: v128, y: v128, z: v128): void {
  v128.store(group, x);
  v128.store(group, y, VECTOR);
  v128.store(group, z, 2 * VECTOR);
}
