import { Box } from '@rarefy/kernels/layout';

/** From the first up to the end. */
export type Range = [first: number, end: number];

const MOST_BINS_A_CELL = 8;

/** A coarse map of the lattice, on which boxes are marked. It wraps round, as a periodic face does. */
export class Bins {
  readonly extents = [1, 1, 1];
  private marks: Uint8Array;
  private readonly counts = [1, 1, 1];
  private readonly widths = [1, 1, 1];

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

  /** Marks a cell's box, grown by this share of its width on every side. */
  markCell(cell: number, growth: number): void {
    this.visit(this.boxes, cell * Box.Size, growth, (bin) => (this.marks[bin] = 1));
  }

  markBox(box: Int32Array): void {
    this.visit(box, 0, 0, (bin) => (this.marks[bin] = 1));
  }

  /** Spreads the marks by at least this many lattice units, both ways along an axis. */
  spread(axis: number, distance: number, wraps: boolean): void {
    const count = this.counts[axis];
    const stride = this.counts.slice(0, axis).reduce((product, one) => product * one, 1);
    const wanted = Math.min(count, Math.ceil(distance / this.widths[axis]));
    const within = (place: number): number =>
      wraps ? (place + count) % count : Math.max(0, Math.min(count - 1, place));
    for (let done = 0; done < wanted;) {
      // The longest shift that leaves no gaps.
      const shift = Math.min(2 * done + 1, wanted - done);
      this.marks = this.marks.map((mark, bin, marks) => {
        const place = Math.floor(bin / stride) % count;
        const row = bin - place * stride;
        return (
          mark |
          marks[row + within(place - shift) * stride] |
          marks[row + within(place + shift) * stride]
        );
      });
      done += shift;
    }
  }

  isMarked(cell: number): boolean {
    let marks = 0;
    this.visit(this.boxes, cell * Box.Size, 0, (bin) => (marks += this.marks[bin]));
    return marks > 0;
  }

  private span(boxes: Int32Array, at: number, axis: number, growth: number): Range {
    if (axis >= this.dimension) return [0, 1];
    const low = boxes[at + Box.Low + axis];
    const high = boxes[at + Box.High + axis];
    const margin = growth * (high - low);
    // Boxes that share a point of the lattice overlap by a whole unit, far more than any rounding.
    const bin = (place: number): number =>
      Math.floor(place / this.widths[axis]) + this.counts[axis];
    return [bin(low - margin + 0.25), bin(high + margin - 0.25) + 1];
  }

  private visit(
    boxes: Int32Array,
    at: number,
    growth: number,
    visitor: (bin: number) => void,
  ): void {
    const [nx, ny, nz] = this.counts;
    const [xs, ys, zs] = [0, 1, 2].map((axis) => this.span(boxes, at, axis, growth));
    for (let z = zs[0]; z < zs[1]; z++) {
      for (let y = ys[0]; y < ys[1]; y++) {
        for (let x = xs[0]; x < xs[1]; x++) visitor(((z % nz) * ny + (y % ny)) * nx + (x % nx));
      }
    }
  }
}
