import { all, mad, row, square, times } from '../lanes.simd';
import { F32s } from '../platform';

/** One lane of a field of a `Vectors`, `Tensors` or `Triangulars`, whose fields lie end to end. */
export function laneOf(fields: usize, field: i32, lane: i32): f64 {
  return changetype<F32s>(fields)[4 * field + lane];
}

/** Four vectors, one in each lane: `vector.ts` in f32. */
@unmanaged
export class Vectors {
  x: v128 = all(0);
  y: v128 = all(0);
  z: v128 = all(0);

  set(x: v128, y: v128, z: v128): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Becomes a multiple of three rows of a table. */
  read(rows: F32s, first: i32, k: v128): void {
    const at = 4 * first;
    this.set(times(k, row(rows, at)), times(k, row(rows, at + 4)), times(k, row(rows, at + 8)));
  }

  /** Writes one lane, for the particle loops. */
  store(lane: i32, table: F32s, at: i32): void {
    table[at] = laneOf(changetype<usize>(this), 0, lane);
    table[at + 1] = laneOf(changetype<usize>(this), 1, lane);
    table[at + 2] = laneOf(changetype<usize>(this), 2, lane);
  }

  copy(other: Vectors, k: v128): void {
    this.set(times(k, other.x), times(k, other.y), times(k, other.z));
  }

  add(other: Vectors, k: v128): void {
    this.set(mad(k, other.x, this.x), mad(k, other.y, this.y), mad(k, other.z, this.z));
  }

  /** Shortens those that are longer than this. */
  limit(length: f64): void {
    const present = f32x4.sqrt(square(this.x, this.y, this.z));
    this.copy(this, f32x4.div(all(length), f32x4.pmax(present, all(length))));
  }
}
