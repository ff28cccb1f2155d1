import { F32s, F64s } from '../platform';

/** A vector that is changed in place. Modules make theirs once, so that stepping allocates nothing. */
export class Vector {
  x: f64 = 0;
  y: f64 = 0;
  z: f64 = 0;

  set(x: f64, y: f64, z: f64): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  read(table: F64s, at: i32): void {
    this.set(table[at], table[at + 1], table[at + 2]);
  }

  write(table: F64s, at: i32): void {
    table[at] = this.x;
    table[at + 1] = this.y;
    table[at + 2] = this.z;
  }

  /** Writes it in single precision, for the particle loops. */
  store(table: F32s, at: i32): void {
    table[at] = this.x;
    table[at + 1] = this.y;
    table[at + 2] = this.z;
  }

  /** Adds a multiple of this vector to three entries of a table. */
  addTo(table: F64s, at: i32, factor: f64): void {
    table[at] += factor * this.x;
    table[at + 1] += factor * this.y;
    table[at + 2] += factor * this.z;
  }

  along(axis: i32): f64 {
    return axis == 0 ? this.x : axis == 1 ? this.y : this.z;
  }

  setAlong(axis: i32, value: f64): void {
    if (axis == 0) this.x = value;
    else if (axis == 1) this.y = value;
    else this.z = value;
  }

  copy(other: Vector): void {
    this.set(other.x, other.y, other.z);
  }

  scale(factor: f64): void {
    this.set(factor * this.x, factor * this.y, factor * this.z);
  }

  add(other: Vector, factor: f64): void {
    this.set(this.x + factor * other.x, this.y + factor * other.y, this.z + factor * other.z);
  }

  dot(other: Vector): f64 {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** Shortens the vector to the given length, if it is longer. */
  limit(length: f64): void {
    const square = this.dot(this);
    if (square > length * length) this.scale(length / Math.sqrt(square));
  }
}
