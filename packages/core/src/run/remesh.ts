/** What an adapted mesh takes over. Cells keep their order, so the volume before one tells its place. */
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
