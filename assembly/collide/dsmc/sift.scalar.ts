import { LANES } from '../../layout/index';

/** Without lanes, a cell's random number costs as much as a look at its particles. */
export function siftCells(_cell: i32, _swept: f64): i32 {
  return (1 << LANES) - 1;
}

export function hasNoCandidates(_lane: i32, _expected: f64): bool {
  return false;
}
