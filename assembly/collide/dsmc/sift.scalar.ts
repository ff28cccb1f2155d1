import { I32s } from '../../base/platform';

export const MOST_SIFTED = 128;

/** Without lanes, a cell's random number costs as much as a look at its particles. */
export function siftCells(firstCell: i32, endCell: i32, _swept: f64, list: I32s): i32 {
  for (let cell = firstCell; cell < endCell; cell++) list[cell - firstCell] = cell;
  return endCell - firstCell;
}

export function mayHaveCandidates(_cell: i32, _expected: f64): bool {
  return true;
}
