/** The cells of other partitions whose fields a partition interpolates between. */
import { Box, Table } from '@rarefy/kernels/layout';
import type { Tables } from '../kernel/tables.ts';

/** The cells from the first up to the end. */
type Range = [first: number, end: number];

const MOST_BINS_A_CELL = 8;

/** A coarse map of the domain, on which boxes are marked. It wraps round, as a periodic face does. */
class Bins {
  private readonly marks: Uint8Array;
  private readonly counts = [1, 1, 1];
  private readonly widths = [1, 1, 1];
  private readonly extents = [1, 1, 1];

  /** The bins are as fine as the finest cells, unless that would make too many. */
  constructor(
    private readonly boxes: Int32Array,
    cellCount: number,
    private readonly dimension: number,
  ) {
    const { counts, widths, extents } = this;
    for (let axis = 0; axis < dimension; axis++) {
      widths[axis] = Infinity;
      for (let at = axis; at < cellCount * Box.Size; at += Box.Size) {
        widths[axis] = Math.min(widths[axis], boxes[at + Box.High] - boxes[at + Box.Low]);
        extents[axis] = Math.max(extents[axis], boxes[at + Box.High]);
      }
    }
    for (let scale = 1; ; scale *= 2) {
      for (const axis of [0, 1, 2]) counts[axis] = Math.ceil(extents[axis] / widths[axis] / scale);
      if (counts[0] * counts[1] * counts[2] <= MOST_BINS_A_CELL * cellCount) break;
    }
    for (const axis of [0, 1, 2]) widths[axis] = extents[axis] / counts[axis];
    this.marks = new Uint8Array(counts[0] * counts[1] * counts[2]);
  }

  /** Marks a cell's box, grown by half its width on every side. */
  markAround(cell: number): void {
    this.visit(cell, 0.5, (bin) => (this.marks[bin] = 1));
  }

  isMarked(cell: number): boolean {
    let marks = 0;
    this.visit(cell, 0, (bin) => (marks += this.marks[bin]));
    return marks > 0;
  }

  private span(cell: number, axis: number, growth: number): Range {
    if (axis >= this.dimension) return [0, 1];
    const low = this.boxes[cell * Box.Size + Box.Low + axis];
    const high = this.boxes[cell * Box.Size + Box.High + axis];
    const margin = growth * (high - low);
    // Boxes that share a point of the lattice overlap by a whole unit, far more than any rounding.
    const bin = (place: number): number =>
      Math.floor(place / this.widths[axis]) + this.counts[axis];
    return [bin(low - margin + 0.25), bin(high + margin - 0.25) + 1];
  }

  private visit(cell: number, growth: number, visitor: (bin: number) => void): void {
    const [nx, ny, nz] = this.counts;
    const [xs, ys, zs] = [0, 1, 2].map((axis) => this.span(cell, axis, growth));
    for (let z = zs[0]; z < zs[1]; z++) {
      for (let y = ys[0]; y < ys[1]; y++) {
        for (let x = xs[0]; x < xs[1]; x++) visitor(((z % nz) * ny + (y % ny)) * nx + (x % nx));
      }
    }
  }
}

/** Those that a particle can reach when it is shifted by up to half its cell, linked or not. */
export function cellsInReach(
  tables: Tables,
  [first, end]: Range,
  cellCount: number,
  dimension: number,
): number[] {
  const bins = new Bins(tables.i32(Table.CellBox), cellCount, dimension);
  for (let cell = first; cell < end; cell++) bins.markAround(cell);
  const cells: number[] = [];
  for (let cell = 0; cell < cellCount; cell++) {
    if ((cell < first || cell >= end) && bins.isMarked(cell)) cells.push(cell);
  }
  return cells;
}

/** Those that its cells are linked to, some of them more than once. */
export function linkedCells(tables: Tables, [first, end]: Range): Int32Array {
  const linkStart = tables.i32(Table.LinkStart);
  const links = tables.i32(Table.LinkCell).subarray(linkStart[first], linkStart[end]);
  return links.filter((cell) => cell >= 0 && (cell < first || cell >= end));
}
