import { F32s } from '../platform';
import { Tensor } from './tensor';
import { Vector } from './vector';

/** A lower triangular 3 × 3 matrix that is changed in place. */
export class Triangular {
  xx: f64 = 0;
  yy: f64 = 0;
  zz: f64 = 0;
  yx: f64 = 0;
  zx: f64 = 0;
  zy: f64 = 0;

  setIdentity(factor: f64): void {
    this.xx = this.yy = this.zz = factor;
    this.yx = this.zx = this.zy = 0;
  }

  /** Becomes a multiple of another matrix. */
  copy(other: Triangular, factor: f64): void {
    this.xx = factor * other.xx;
    this.yy = factor * other.yy;
    this.zz = factor * other.zz;
    this.yx = factor * other.yx;
    this.zx = factor * other.zx;
    this.zy = factor * other.zy;
  }

  /** Writes it in single precision, for the particle loops. */
  store(table: F32s, at: i32): void {
    table[at] = this.xx;
    table[at + 1] = this.yy;
    table[at + 2] = this.zz;
    table[at + 3] = this.yx;
    table[at + 4] = this.zx;
    table[at + 5] = this.zy;
  }

  /** Becomes the Cholesky factor of t. False if t is not safely positive definite. */
  factor(t: Tensor): bool {
    // Pivots from the leading minors, so that the three roots need not wait for one another.
    const minor = t.xx * t.yy - t.xy * t.xy;
    const yPivot = minor / t.xx;
    const zPivot = t.determinant() / minor;
    const least = 1e-4 * t.trace();
    if (!(t.xx > least && yPivot > least && zPivot > least)) return false;
    this.xx = Math.sqrt(t.xx);
    this.yy = Math.sqrt(yPivot);
    this.zz = Math.sqrt(zPivot);
    const overXx = this.xx * (1 / t.xx);
    this.yx = t.xy * overXx;
    this.zx = t.xz * overXx;
    this.zy = ((t.yz * t.xx - t.xy * t.xz) / minor) * this.yy;
    return true;
  }

  /** Becomes a b⁻¹. */
  divide(a: Triangular, b: Triangular): void {
    const overXx = 1 / b.xx;
    const overYy = 1 / b.yy;
    this.xx = a.xx * overXx;
    this.yy = a.yy * overYy;
    this.zz = a.zz / b.zz;
    this.yx = (a.yx - this.yy * b.yx) * overXx;
    this.zy = (a.zy - this.zz * b.zy) * overYy;
    this.zx = (a.zx - this.zy * b.yx - this.zz * b.zx) * overXx;
  }

  /** Sets `out`, which may be `v`, to this matrix times v. */
  apply(v: Vector, out: Vector): void {
    out.set(
      this.xx * v.x,
      this.yx * v.x + this.yy * v.y,
      this.zx * v.x + this.zy * v.y + this.zz * v.z,
    );
  }

  /** Sets `out`, which may be `v`, to the inverse of this matrix times v. */
  solve(v: Vector, out: Vector): void {
    const x = v.x * (1 / this.xx);
    const y = (v.y - this.yx * x) * (1 / this.yy);
    out.set(x, y, (v.z - this.zx * x - this.zy * y) * (1 / this.zz));
  }

  /** Sets `out` to MᵀM, M being this matrix. */
  gram(out: Tensor): void {
    out.set(
      this.xx * this.xx + this.yx * this.yx + this.zx * this.zx,
      this.yy * this.yy + this.zy * this.zy,
      this.zz * this.zz,
      this.yx * this.yy + this.zx * this.zy,
      this.zx * this.zz,
      this.zy * this.zz,
    );
  }
}
