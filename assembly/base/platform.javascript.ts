/** `platform.ts` for the JavaScript build, in which every table is a typed array of its own. */
import { Table } from '../layout/index';

export const DIMENSION: i32 = BUILD_DIMENSION;
export const AXISYMMETRIC: bool = BUILD_AXISYMMETRIC != 0;

export type I32s = Int32Array;
export type F32s = Float32Array;
export type F64s = Float64Array;

const asI32 = Array.from({ length: Table.Count }, () => new Int32Array(0));
const asF32 = Array.from({ length: Table.Count }, () => new Float32Array(0));
const asF64 = Array.from({ length: Table.Count }, () => new Float64Array(0));

export function bind(table: Table, buffer: ArrayBuffer): void {
  asI32[table] = new Int32Array(buffer);
  asF32[table] = new Float32Array(buffer);
  asF64[table] = new Float64Array(buffer);
}

export function i32s(table: Table): I32s {
  return asI32[table];
}

export function f32s(table: Table): F32s {
  return asF32[table];
}

export function f64s(table: Table): F64s {
  return asF64[table];
}

export function newF64s(length: i32): F64s {
  return new Float64Array(length);
}

export function newF32s(length: i32): F32s {
  return new Float32Array(length);
}

export function newI32s(length: i32): I32s {
  return new Int32Array(length);
}

export function copyNumbers(from: F32s, to: F32s, first: i32, end: i32): void {
  to.set(from.subarray(first, end), first);
}

export function toInt(value: f64): i32 {
  return value | 0;
}

export function lowestBit(bits: i32): i32 {
  return 31 - Math.clz32(bits & -bits);
}

export function multiplyInts(a: i32, b: i32): i32 {
  return Math.imul(a, b);
}

const oneFloat = new Float32Array(1);
const itsBits = new Int32Array(oneFloat.buffer);

export function floatBits(value: f64): i32 {
  oneFloat[0] = value;
  return itsBits[0];
}
