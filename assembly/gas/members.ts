/** The members of the cell that is being worked on: the species that it has particles of. */
import { newF64s, newI32s } from '../base/platform';
import { MOST_SPECIES } from '../layout/index';

export class Members {
  size: i32 = 0;
  /** The particles of all. */
  total: i32 = 0;
  /** Molecules in a cubic metre, for each particle, times the cell's pace. */
  density: f64 = 0;
}

export const members = new Members();

// An entry for each member.
export const speciesOf = newI32s(MOST_SPECIES);
export const startOf = newI32s(MOST_SPECIES);
export const countOf = newI32s(MOST_SPECIES);
/** Where its `Run` record begins. */
export const recordOf = newI32s(MOST_SPECIES);
/** Of one molecule. */
export const massOf = newF64s(MOST_SPECIES);
