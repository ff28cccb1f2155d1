import { F64s } from '../platform';
import { Vector } from './vector';

/** A symmetric 3 × 3 tensor that is changed in place. */
export class Tensor {
  xx: f64 = 0;
  yy: f64 = 0;
  zz: f64 = 0;
  xy: f64 = 0;
  xz: f64 = 0;
  yz: f64 = 0;

  set(xx: f64, yy: f64, zz: f64, xy: f64, xz: f64, yz: f64): void {
    this.xx = xx;
    this.yy = yy;
    this.zz = zz;
    this.xy = xy;
    this.xz = xz;
    this.yz = yz;
  }

  read(table: F64s, at: i32): void {
    this.set(table[at], table[at + 1], table[at + 2], table[at + 3], table[at + 4], table[at + 5]);
  }

  write(table: F64s, at: i32): void {
    table[at] = this.xx;
    table[at + 1] = this.yy;
    table[at + 2] = this.zz;
    table[at + 3] = this.xy;
    table[at + 4] = this.xz;
    table[at + 5] = this.yz;
  }

  /** Adds a multiple of this tensor to six entries of a table. */
  addTo(table: F64s, at: i32, factor: f64): void {
    table[at] += factor * this.xx;
    table[at + 1] += factor * this.yy;
    table[at + 2] += factor * this.zz;
    table[at + 3] += factor * this.xy;
    table[at + 4] += factor * this.xz;
    table[at + 5] += factor * this.yz;
  }

  copy(other: Tensor): void {
    this.set(other.xx, other.yy, other.zz, other.xy, other.xz, other.yz);
  }

  scale(k: f64): void {
    this.set(k * this.xx, k * this.yy, k * this.zz, k * this.xy, k * this.xz, k * this.yz);
  }

  add(other: Tensor, k: f64): void {
    this.xx += k * other.xx;
    this.yy += k * other.yy;
    this.zz += k * other.zz;
    this.xy += k * other.xy;
    this.xz += k * other.xz;
    this.yz += k * other.yz;
  }

  addIdentity(k: f64): void {
    this.xx += k;
    this.yy += k;
    this.zz += k;
  }

  /** Adds k a a. */
  addSquare(a: Vector, k: f64): void {
    this.xx += k * a.x * a.x;
    this.yy += k * a.y * a.y;
    this.zz += k * a.z * a.z;
    this.xy += k * a.x * a.y;
    this.xz += k * a.x * a.z;
    this.yz += k * a.y * a.z;
  }

  /** Adds k (a b + b a). */
  addProduct(a: Vector, b: Vector, k: f64): void {
    this.xx += 2 * k * a.x * b.x;
    this.yy += 2 * k * a.y * b.y;
    this.zz += 2 * k * a.z * b.z;
    this.xy += k * (a.x * b.y + a.y * b.x);
    this.xz += k * (a.x * b.z + a.z * b.x);
    this.yz += k * (a.y * b.z + a.z * b.y);
  }

  trace(): f64 {
    return this.xx + this.yy + this.zz;
  }

  /** Leaves the traceless part, and returns the third of the trace that it took away. */
  removeTrace(): f64 {
    const third = this.trace() * (1.0 / 3);
    this.addIdentity(-third);
    return third;
  }

  /** The sum of the squares of all nine entries. */
  square(): f64 {
    const diagonal = this.xx * this.xx + this.yy * this.yy + this.zz * this.zz;
    return diagonal + 2 * (this.xy * this.xy + this.xz * this.xz + this.yz * this.yz);
  }

  determinant(): f64 {
    return (
      this.xx * (this.yy * this.zz - this.yz * this.yz) +
      this.xy * (this.xz * this.yz - this.xy * this.zz) +
      this.xz * (this.xy * this.yz - this.xz * this.yy)
    );
  }

  /** Sets `out`, which may be `v`, to this tensor times v. */
  apply(v: Vector, out: Vector): void {
    out.set(
      this.xx * v.x + this.xy * v.y + this.xz * v.z,
      this.xy * v.x + this.yy * v.y + this.yz * v.z,
      this.xz * v.x + this.yz * v.y + this.zz * v.z,
    );
  }

  /** Multiplies v by the inverse of this tensor, which is used up. */
  solve(v: Vector): void {
    const overDeterminant = 1 / this.determinant();
    this.set(
      this.yy * this.zz - this.yz * this.yz,
      this.xx * this.zz - this.xz * this.xz,
      this.xx * this.yy - this.xy * this.xy,
      this.xz * this.yz - this.xy * this.zz,
      this.xy * this.yz - this.xz * this.yy,
      this.xy * this.xz - this.xx * this.yz,
    );
    this.apply(v, v);
    v.scale(overDeterminant);
  }

  /** Scales a traceless tensor down, if need be, until no eigenvalue is below −depth. */
  limitBelow(depth: f64): void {
    const half = 0.5 * this.square();
    if (half * (4.0 / 3) <= depth * depth) return;
    // Newton's method on x³ − half · x − determinant rises to the lowest root from this bound.
    const determinant = this.determinant();
    let lowest = -Math.sqrt(half * (4.0 / 3));
    for (let pass = 0; pass < 8; pass++) {
      const square = lowest * lowest;
      lowest -= ((square - half) * lowest - determinant) / (3 * square - half);
    }
    if (lowest < -depth) this.scale(-depth / lowest);
  }
}
