/** What an adapted mesh takes over. Cells keep their order, so the volume before one tells its place. */
import { Node } from '@rarefy/kernels/layout';
import { kindOf, payloadOf } from '../mesh/leaves.ts';
import type { Mesh } from '../mesh/types.ts';
import type { CellField } from '../model/cell-fields.ts';

/** For each cell of a mesh, the cell of the next that is about where its middle was. */
export function successors(from: Mesh, to: Mesh): Int32Array {
  const cells = new Int32Array(from.cellCount);
  let [cell, reached, passed] = [0, to.volume[0], 0];
  from.volume.forEach((volume, old) => {
    while (cell < to.cellCount - 1 && reached < passed + volume / 2) reached += to.volume[++cell];
    cells[old] = cell;
    passed += volume;
  });
  return cells;
}

/** The same, but exact wherever no body divides the leaf at the cell's centroid. */
export function holders(from: Mesh, to: Mesh): Int32Array {
  const { grid, tree } = to;
  const { min, unit, cells, bits } = grid;
  return successors(from, to).map((near, cell) => {
    const place = (axis: number): number =>
      axis < grid.dimension ? (from.centroid[3 * cell + axis] - min[axis]) / unit[axis] : 0;
    const [x, y, z] = [place(0), place(1), place(2)];
    let entry = tree[(x >> bits) + cells[0] * ((y >> bits) + cells[1] * (z >> bits))];
    for (let bit = bits - 1; kindOf(entry) === Node.Branch; bit--) {
      const child = ((x >> bit) & 1) + 2 * ((y >> bit) & 1) + 4 * ((z >> bit) & 1);
      entry = tree[payloadOf(entry) + child];
    }
    return kindOf(entry) === Node.Cell ? payloadOf(entry) : near;
  });
}

/** Adds each cell's record to that of its successor. */
export function carryOver(
  { Numbers, size }: CellField,
  records: Float32Array | Float64Array,
  successor: Int32Array,
  cellCount: number,
): Float32Array | Float64Array {
  const carried = new Numbers(size * cellCount);
  successor.forEach((cell, old) => {
    for (let at = 0; at < size; at++) carried[cell * size + at] += records[old * size + at];
  });
  return carried;
}
