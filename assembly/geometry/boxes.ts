/** Boxes on the lattice. */
import { DIMENSION, I32s, i32s } from '../base/platform';
import { setting } from '../base/settings';
import { Box, Setting, Table } from '../layout/index';
import { latticeExtent } from './lattice';

/** Lattice units across a cell's box. */
export function cellWidth(cell: i32, axis: i32): i32 {
  const boxes = i32s(Table.CellBox);
  return boxes[cell * Box.Size + Box.High + axis] - boxes[cell * Box.Size + Box.Low + axis];
}

/** The same in metres. */
export function cellSide(cell: i32, axis: i32): f64 {
  return cellWidth(cell, axis) * setting(Setting.Unit + axis);
}

/**
 * Sets `out` to a `Box` around the cell that holds only gas. It is convex, so a straight flight
 * that starts and ends in it meets nothing. No body may cut the cell.
 */
export function findFreeBox(cell: i32, out: I32s): void {
  const boxes = i32s(Table.CellBox);
  const clearance = i32s(Table.Clearance)[cell];
  for (let axis = 0; axis < DIMENSION; axis++) {
    const low = boxes[cell * Box.Size + Box.Low + axis];
    const high = boxes[cell * Box.Size + Box.High + axis];
    const extent = latticeExtent(axis);
    out[Box.Low + axis] = low > clearance ? low - clearance : 0;
    out[Box.High + axis] = extent - high > clearance ? high + clearance : extent;
  }
}
