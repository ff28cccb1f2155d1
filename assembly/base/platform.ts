/**
 * Arrays in the WASM memory. Outside `*.simd.ts`, kernels touch memory through this file alone and
 * compute in f64 and i32, so that the same source is also valid JavaScript over typed arrays.
 */
import { Table } from '../layout/index';

export const DIMENSION: i32 = BUILD_DIMENSION;
export const AXISYMMETRIC: bool = BUILD_AXISYMMETRIC != 0;

@unmanaged
export class I32s {
  [key: number]: i32;

  @operator('[]') get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(index) << 2));
  }

  @operator('[]=') set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (usize(index) << 2), value);
  }
}

@unmanaged
export class F32s {
  [key: number]: f64;

  @operator('[]') get(index: i32): f64 {
    return f64(load<f32>(changetype<usize>(this) + (usize(index) << 2)));
  }

  @operator('[]=') set(index: i32, value: f64): void {
    store<f32>(changetype<usize>(this) + (usize(index) << 2), f32(value));
  }
}

@unmanaged
export class F64s {
  [key: number]: f64;

  @operator('[]') get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (usize(index) << 3));
  }

  @operator('[]=') set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (usize(index) << 3), value);
  }
}

const ADDRESSES = memory.data(Table.Count * 4);

export function bind(table: Table, address: usize): void {
  store<usize>(ADDRESSES + (usize(table) << 2), address);
}

export function addressOf(table: Table): usize {
  return load<usize>(ADDRESSES + (usize(table) << 2));
}

export function i32s(table: Table): I32s {
  return changetype<I32s>(addressOf(table));
}

export function f32s(table: Table): F32s {
  return changetype<F32s>(addressOf(table));
}

export function f64s(table: Table): F64s {
  return changetype<F64s>(addressOf(table));
}

/** For a module's own scratch, made once when it loads. */
export function newF64s(length: i32): F64s {
  return changetype<F64s>(heap.alloc(length * 8));
}

export function newF32s(length: i32): F32s {
  return changetype<F32s>(heap.alloc(length * 4));
}

export function newI32s(length: i32): I32s {
  return changetype<I32s>(heap.alloc(length * 4));
}

/** Copies the entries from `first` up to `end` to the same places in another array. */
export function copyNumbers(from: F32s, to: F32s, first: i32, end: i32): void {
  const offset = usize(first) << 2;
  const bytes = usize(end - first) << 2;
  memory.copy(changetype<usize>(to) + offset, changetype<usize>(from) + offset, bytes);
}

/** Conversion towards zero, of a value known to fit. */
export function toInt(value: f64): i32 {
  return i32(value);
}

/** The place of the lowest bit that is set. */
export function lowestBit(bits: i32): i32 {
  return ctz(bits);
}

export function multiplyInts(a: i32, b: i32): i32 {
  return a * b;
}

/** The bits of the nearest f32. */
export function floatBits(value: f64): i32 {
  return reinterpret<i32>(f32(value));
}
