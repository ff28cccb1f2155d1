/**
 * A partition's particles, a bounded piece at a time. A piece holds one run of 32-bit words for
 * each component: the lattice position along each axis of the domain, then the three velocities.
 */
import { Table } from '@rarefy/kernels/layout';
import type { Tables } from '../kernel/tables.ts';

export class Pieces {
  constructor(
    private readonly tables: Tables,
    private readonly dimension: number,
    private readonly stride: number,
  ) {}

  read(start: number, end: number): Int32Array {
    const piece = new Int32Array((this.dimension + 3) * (end - start));
    this.components().forEach((words, at) => {
      piece.set(words.subarray(start, end), at * (end - start));
    });
    return piece;
  }

  /** Puts the piece's first particle at `start`, and leaves out those outside 0 up to `count`. */
  write(piece: Int32Array, start: number, count: number): void {
    const length = piece.length / (this.dimension + 3);
    const [first, end] = [Math.max(0, -start), Math.min(length, count - start)];
    if (first >= end) return;
    this.components().forEach((words, at) => {
      words.set(piece.subarray(at * length + first, at * length + end), start + first);
    });
  }

  private components(): Int32Array[] {
    const runs = (table: Table, length: number): Int32Array[] =>
      Array.from({ length }, (_, axis) => this.tables.i32(table).subarray(axis * this.stride));
    return [...runs(Table.Position, this.dimension), ...runs(Table.Velocity, 3)];
  }
}
