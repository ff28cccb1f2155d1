import { all, dot, mad, minus, over, square, times } from '../lanes.simd';
import { F32s } from '../platform';
import { Rows } from '../rows.simd';
import { Tensors } from './tensor.simd';
import { Vectors } from './vector.simd';

/** As a share of the trace. Rounding in f32 spoils the energy by 1e-7 over this. */
const LEAST_PIVOT = 2e-3;

/** Four lower triangular matrices, one in each lane: `triangular.ts` in f32. */
@unmanaged
export class Triangulars {
  xx: v128 = all(0);
  yy: v128 = all(0);
  zz: v128 = all(0);
  yx: v128 = all(0);
  zx: v128 = all(0);
  zy: v128 = all(0);

  set(xx: v128, yy: v128, zz: v128, yx: v128, zx: v128, zy: v128): void {
    changetype<Tensors>(this).setDiagonal(xx, yy, zz);
    changetype<Tensors>(this).setOthers(yx, zx, zy);
  }

  /** Writes one lane, for the particle loops. */
  store(lane: i32, table: F32s, at: i32): void {
    changetype<Rows>(this).storeThree(0, lane, table, at);
    changetype<Rows>(this).storeThree(3, lane, table, at + 3);
  }

  copy(other: Triangulars, k: v128): void {
    changetype<Tensors>(this).copy(changetype<Tensors>(other), k);
  }

  /** Becomes the Cholesky factors of t. Returns the lanes that are safely positive definite. */
  factor(t: Tensors): v128 {
    // As L D Lᵀ, so that no root is waited for until the end.
    const yx = f32x4.div(t.xy, t.xx);
    const zx = f32x4.div(t.xz, t.xx);
    const yPivot = minus(t.yy, times(yx, t.xy));
    const yz = minus(t.yz, times(zx, t.xy));
    const zy = f32x4.div(yz, yPivot);
    const zPivot = minus(minus(t.zz, times(zx, t.xz)), times(zy, yz));
    const xx = f32x4.sqrt(t.xx);
    const yy = f32x4.sqrt(yPivot);
    this.set(xx, yy, f32x4.sqrt(zPivot), times(yx, xx), times(zx, xx), times(zy, yy));
    const least = times(all(LEAST_PIVOT), t.trace());
    const inPlane = v128.and(f32x4.gt(t.xx, least), f32x4.gt(yPivot, least));
    return v128.and(inPlane, f32x4.gt(zPivot, least));
  }

  /** Becomes a b⁻¹. */
  divide(a: Triangulars, b: Triangulars): void {
    const overX = over(b.xx);
    const yy = f32x4.div(a.yy, b.yy);
    const zz = f32x4.div(a.zz, b.zz);
    const yx = times(minus(a.yx, times(yy, b.yx)), overX);
    const zy = times(minus(a.zy, times(zz, b.zy)), over(b.yy));
    const zx = times(minus(minus(a.zx, times(zz, b.zx)), times(zy, b.yx)), overX);
    this.set(f32x4.div(a.xx, b.xx), yy, zz, yx, zx, zy);
  }

  /** Sets `out`, which may be `v`, to this matrix times v. */
  apply(v: Vectors, out: Vectors): void {
    out.set(
      times(this.xx, v.x),
      mad(this.yx, v.x, times(this.yy, v.y)),
      dot(this.zx, this.zy, this.zz, v.x, v.y, v.z),
    );
  }

  /** Sets `out`, which may be `v`, to the inverse of this matrix times v. */
  solve(v: Vectors, out: Vectors): void {
    const x = times(v.x, over(this.xx));
    const y = times(minus(v.y, times(this.yx, x)), over(this.yy));
    out.set(x, y, times(minus(v.z, mad(this.zx, x, times(this.zy, y))), over(this.zz)));
  }

  /** Sets `out` to MᵀM, M being this matrix. */
  gram(out: Tensors): void {
    out.setDiagonal(
      square(this.xx, this.yx, this.zx),
      mad(this.yy, this.yy, times(this.zy, this.zy)),
      times(this.zz, this.zz),
    );
    out.setOthers(
      mad(this.yx, this.yy, times(this.zx, this.zy)),
      times(this.zx, this.zz),
      times(this.zy, this.zz),
    );
  }
}

/** Six rows of a table, in place. */
export function triangularsAt(rows: Rows, first: i32): Triangulars {
  return changetype<Triangulars>(rows.address(first));
}
