/** The cells of other partitions whose fields a partition interpolates between. */
import { Table } from '@rarefy/kernels/layout';
import type { Tables } from '../kernel/tables.ts';
import { Bins, type Range } from './bins.ts';

/** Those that a particle can reach when it is shifted by up to half its cell, linked or not. */
export function cellsInReach(
  tables: Tables,
  [first, end]: Range,
  cellCount: number,
  dimension: number,
): number[] {
  const bins = new Bins(tables.i32(Table.CellBox), cellCount, dimension);
  for (let cell = first; cell < end; cell++) bins.markCell(cell, 0.5);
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
