/** For each base cell near a body, four slabs that together hold the elements in and around it. */
import { LANES, Slabs, Table } from '@rarefy/kernels/layout';
import { type Bodies, forEachTouch, STRAY } from './touches.ts';
import type { Payload } from './types.ts';

/** In cells. An element that would make every slab thicker than this gets its own, while one is free. */
const THIN = 1 / 32;

/** In cells: far more than the rounding of heights in f32. */
const ROUNDING = 1e-5;

export function slabPayload(bodies: Bodies): Payload {
  const { grid, surface, margin } = bodies;
  const { dimension, cells, cellSize, min, unit, bits } = grid;
  const { corners, cornerStart, normal } = surface;
  const width = 2 ** bits;
  const padding = ROUNDING * width + STRAY * dimension + (4 * margin) / Math.min(...unit);
  const cellSlabs = new Int32Array(cells[0] * cells[1] * cells[2]);
  // A slab that is not in use has no normal, and everything lies above it.
  const unused = Array.from({ length: Slabs.Size }, (_, at) => (at < Slabs.Low ? 0 : -1));
  const records: number[] = [...unused];
  /** The element's corners, in lattice units from the cell's lowest corner. */
  const points = new Float64Array(9);
  let low = 0;
  let high = 0;

  /** Sets `low` and `high` to a slab's sides, were it to hold the element too. */
  function widen(slab: number, isNew: boolean): void {
    low = isNew ? Infinity : records[slab + Slabs.Low];
    high = isNew ? -Infinity : records[slab + Slabs.High];
    for (let at = 0; at < 3 * dimension; at += 3) {
      let height = 0;
      for (let axis = 0; axis < 3; axis++)
        height += records[slab + LANES * axis] * points[at + axis];
      low = Math.min(low, height - padding);
      high = Math.max(high, height + padding);
    }
  }

  /** Gives the slab the element's normal. One without area has none, and any will do. */
  function open(slab: number, element: number): void {
    const along = cellSize.map((size, axis) => size * normal[3 * element + axis]);
    const length = Math.sqrt(along[0] * along[0] + along[1] * along[1] + along[2] * along[2]);
    for (let axis = 0; axis < dimension; axis++) {
      records[slab + LANES * axis] = length > 0 ? Math.fround(along[axis] / length) : 0.5;
    }
  }

  function add(element: number, cell: number): void {
    if (cellSlabs[cell] === 0) cellSlabs[cell] = records.push(...unused) - Slabs.Size;
    for (let axis = 0, rest = cell; axis < dimension; rest = Math.floor(rest / cells[axis++])) {
      for (let corner = 0; corner < dimension; corner++) {
        const metres = corners[3 * (cornerStart[element] + corner) + axis] - min[axis];
        points[3 * corner + axis] = metres / unit[axis] - (rest % cells[axis]) * width;
      }
    }
    const end = cellSlabs[cell] + LANES;
    let slab = cellSlabs[cell];
    let best = slab;
    let least = Infinity;
    for (; slab < end && records[slab + Slabs.Low] < records[slab + Slabs.High]; slab++) {
      widen(slab, false);
      const growth = high - low - (records[slab + Slabs.High] - records[slab + Slabs.Low]);
      if (growth === 0) return;
      const cost = high - low < THIN * width ? growth - width : growth;
      if (cost < least) [best, least] = [slab, cost];
    }
    const isNew = least > 0 && slab < end;
    if (isNew) open((best = slab), element);
    widen(best, isNew);
    records[best + Slabs.Low] = low;
    records[best + Slabs.High] = high;
  }

  forEachTouch(bodies, { bits, first: [0, 0, 0], counts: cells }, width / 4 + STRAY, add);
  return {
    settings: [],
    tables: [
      [Table.CellSlabs, cellSlabs],
      [Table.Slabs, Float32Array.from(records)],
    ],
  };
}
