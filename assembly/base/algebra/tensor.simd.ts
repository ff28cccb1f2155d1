import { quintic } from '../functions.simd';
import { all, cross, dot, mad, minus, over, plus, square, times } from '../lanes.simd';
import { F32s } from '../platform';
import { Rows } from '../rows.simd';
import { Vectors } from './vector.simd';

/** cos(⅔ acos s) for s from 0 to 1: a Chebyshev fit, good to 2e-6. */
const TWO_THIRDS = changetype<F32s>(
  memory.data<f32>([0.500001373, 0.577250405, -0.10988446, 0.047634507, -0.019121829, 0.004120803]),
);

/** Four symmetric tensors, one in each lane: `tensor.ts` in f32. */
@unmanaged
export class Tensors {
  xx: v128 = all(0);
  yy: v128 = all(0);
  zz: v128 = all(0);
  xy: v128 = all(0);
  xz: v128 = all(0);
  yz: v128 = all(0);

  setDiagonal(xx: v128, yy: v128, zz: v128): void {
    this.xx = xx;
    this.yy = yy;
    this.zz = zz;
  }

  setOthers(xy: v128, xz: v128, yz: v128): void {
    this.xy = xy;
    this.xz = xz;
    this.yz = yz;
  }

  /** Becomes a multiple of six rows of a table. */
  read(rows: Rows, first: i32, k: v128): void {
    this.copy(tensorsAt(rows, first), k);
  }

  copy(t: Tensors, k: v128): void {
    this.setDiagonal(times(k, t.xx), times(k, t.yy), times(k, t.zz));
    this.setOthers(times(k, t.xy), times(k, t.xz), times(k, t.yz));
  }

  clear(): void {
    this.setDiagonal(all(0), all(0), all(0));
    this.setOthers(all(0), all(0), all(0));
  }

  scale(k: v128): void {
    this.copy(this, k);
  }

  /** The trace is free of the bias that a rounded 1/k would give it. */
  divide(k: v128): void {
    const inverse = over(k);
    this.setDiagonal(f32x4.div(this.xx, k), f32x4.div(this.yy, k), f32x4.div(this.zz, k));
    this.setOthers(times(inverse, this.xy), times(inverse, this.xz), times(inverse, this.yz));
  }

  /** Returns a third of the trace. */
  removeTrace(): v128 {
    const third = f32x4.div(this.trace(), all(3));
    this.addIdentity(f32x4.neg(third));
    return third;
  }

  add(t: Tensors, k: v128): void {
    this.setDiagonal(mad(k, t.xx, this.xx), mad(k, t.yy, this.yy), mad(k, t.zz, this.zz));
    this.setOthers(mad(k, t.xy, this.xy), mad(k, t.xz, this.xz), mad(k, t.yz, this.yz));
  }

  addIdentity(k: v128): void {
    this.setDiagonal(plus(this.xx, k), plus(this.yy, k), plus(this.zz, k));
  }

  /** Adds k a a. */
  addSquare(a: Vectors, k: v128): void {
    const x = times(k, a.x);
    const y = times(k, a.y);
    const z = times(k, a.z);
    this.setDiagonal(mad(x, a.x, this.xx), mad(y, a.y, this.yy), mad(z, a.z, this.zz));
    this.setOthers(mad(x, a.y, this.xy), mad(x, a.z, this.xz), mad(y, a.z, this.yz));
  }

  /** Adds k (a b + b a). */
  addProduct(a: Vectors, b: Vectors, k: v128): void {
    const x = times(k, a.x);
    const y = times(k, a.y);
    const z = times(k, a.z);
    this.setDiagonal(
      mad(plus(x, x), b.x, this.xx),
      mad(plus(y, y), b.y, this.yy),
      mad(plus(z, z), b.z, this.zz),
    );
    this.setOthers(
      mad(x, b.y, mad(y, b.x, this.xy)),
      mad(x, b.z, mad(z, b.x, this.xz)),
      mad(y, b.z, mad(z, b.y, this.yz)),
    );
  }

  trace(): v128 {
    return plus(plus(this.xx, this.yy), this.zz);
  }

  /** The sum of the squares of all nine entries. */
  square(): v128 {
    return mad(all(2), square(this.xy, this.xz, this.yz), square(this.xx, this.yy, this.zz));
  }

  determinant(): v128 {
    const x = cross(this.yy, this.zz, this.yz, this.yz);
    const y = cross(this.xz, this.yz, this.xy, this.zz);
    return dot(this.xx, this.xy, this.xz, x, y, cross(this.xy, this.yz, this.xz, this.yy));
  }

  /** Sets `out`, which may be `v`, to k times this tensor times v. */
  apply(v: Vectors, k: v128, out: Vectors): void {
    const x = times(k, v.x);
    const y = times(k, v.y);
    const z = times(k, v.z);
    out.x = dot(this.xx, this.xy, this.xz, x, y, z);
    out.y = dot(this.xy, this.yy, this.yz, x, y, z);
    out.z = dot(this.xz, this.yz, this.zz, x, y, z);
  }

  /** Multiplies v by the inverse of this tensor. */
  solve(v: Vectors): void {
    const xx = cross(this.yy, this.zz, this.yz, this.yz);
    const yy = cross(this.xx, this.zz, this.xz, this.xz);
    const zz = cross(this.xx, this.yy, this.xy, this.xy);
    const xy = cross(this.xz, this.yz, this.xy, this.zz);
    const xz = cross(this.xy, this.yz, this.xz, this.yy);
    const yz = cross(this.xy, this.xz, this.xx, this.yz);
    const overDeterminant = over(dot(this.xx, this.xy, this.xz, xx, xy, xz));
    v.set(
      times(overDeterminant, dot(xx, xy, xz, v.x, v.y, v.z)),
      times(overDeterminant, dot(xy, yy, yz, v.x, v.y, v.z)),
      times(overDeterminant, dot(xz, yz, zz, v.x, v.y, v.z)),
    );
  }

  /** Scales traceless tensors down, if need be, until no eigenvalue is below −depth. */
  limitBelow(depth: f64): void {
    const others = square(this.xy, this.xz, this.yz);
    const half = mad(all(0.5), square(this.xx, this.yy, this.zz), others);
    const determinant = this.determinant();
    // The depths are the roots of x³ − half · x + determinant. Beyond the largest it is positive and rises.
    const limit = all(depth);
    const limitSquare = times(limit, limit);
    const isNegative = f32x4.lt(determinant, times(minus(half, limitSquare), limit));
    const mayBeDeeper = v128.or(isNegative, f32x4.gt(half, times(all(3), limitSquare)));
    if (!v128.any_true(mayBeDeeper)) return;
    // That root is 2 r cos(φ/3), with r² a third of half, and cos φ = −determinant / 2r³.
    const third = times(half, all(1.0 / 3));
    const radius = f32x4.sqrt(third);
    const halfCosine = f32x4.div(times(determinant, all(-0.25)), times(third, radius));
    const ofHalfAngle = f32x4.sqrt(f32x4.pmax(all(0), plus(halfCosine, all(0.5))));
    const deepest = times(plus(radius, radius), quintic(TWO_THIRDS, ofHalfAngle));
    const isDeeper = v128.and(mayBeDeeper, f32x4.gt(deepest, limit));
    this.scale(v128.bitselect(f32x4.div(limit, deepest), all(1), isDeeper));
  }
}

/** Six rows of a table, in place. */
export function tensorsAt(rows: Rows, first: i32): Tensors {
  return changetype<Tensors>(rows.address(first));
}
