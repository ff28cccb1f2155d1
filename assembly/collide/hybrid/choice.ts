/**
 * The hybrid's choice for each cell: DSMC where the cell and the step resolve collisions, and BGK elsewhere.
 *
 * It goes by a moving average, and turns back only some way below where it has turned. The present
 * instant joins that average afterwards, so no cell's method depends on its present noise.
 */
import { DIMENSION, f32s, f64s, I32s } from '../../base/platform';
import { setting } from '../../base/settings';
import { stepOf } from '../../base/steps';
import { isCompound } from '../../gas/species';
import { cellSide } from '../../geometry/boxes';
import { Choice, Compound, Moment, Setting, Table } from '../../layout/index';
import { COARSEST_CELL, LONGEST_STEP, RESOLVED_AGAIN } from '../../layout/index';
import { ofCompound } from '../../moments/compound/measure';
import { cellTheta } from '../../moments/measure';

/** The average reaches back until this many particles have crossed the cell, but no further than these steps. */
const PARTICLES = 400;
const MOST_STEPS = 256;

export function isDsmcCell(cell: i32): bool {
  return f32s(Table.Choices)[cell * Choice.Size + Choice.IsDsmc] != 0;
}

function longestSide(cell: i32): f64 {
  let side = 0.0;
  for (let axis = 0; axis < DIMENSION; axis++) {
    side = Math.max(side, cellSide(cell, axis));
  }
  return side;
}

function chooseMethod(cell: i32): void {
  const choices = f32s(Table.Choices);
  const at = cell * Choice.Size;
  const rate = f64s(Table.Moments)[cell * Moment.Size + Moment.Rate];
  const steps = Math.min(MOST_STEPS, choices[at + Choice.Steps] + 1);
  let share = 1 / steps;
  let coarseness = 0.0;
  if (rate > 0) {
    const count = f64s(Table.Moments)[cell * Moment.Size + Moment.Count];
    const mobility = isCompound() ? ofCompound(cell, Compound.Mobility) : 1.0;
    const meanSpeed = Math.sqrt(((8 / Math.PI) * mobility * cellTheta(cell) * count) / (count - 1));
    const crossings = (meanSpeed * stepOf(cell)) / longestSide(cell);
    const collisions = rate * setting(Setting.HybridCollisions) * setting(Setting.TimeStep);
    coarseness = collisions / Math.min(LONGEST_STEP, COARSEST_CELL * crossings);
    share = Math.max(share, Math.min(1, (count * Math.min(1, crossings)) / PARTICLES));
  }
  const mean: f64 = steps > 1 ? choices[at + Choice.Coarseness] : coarseness;
  const limit = steps == 1 ? 0.5 * (1 + RESOLVED_AGAIN) : isDsmcCell(cell) ? 1.0 : RESOLVED_AGAIN;
  choices[at + Choice.IsDsmc] = mean < limit ? 1 : 0;
  choices[at + Choice.Coarseness] = mean + share * (coarseness - mean);
  choices[at + Choice.Steps] = steps;
}

/** Once a step. */
export function chooseMethods(firstCell: i32, endCell: i32): void {
  for (let cell = firstCell; cell < endCell; cell++) chooseMethod(cell);
}

/** Leaves on the list the cells of one method, and returns their number. */
export function keepChosen(list: I32s, length: i32, isDsmc: bool): i32 {
  let kept = 0;
  for (let at = 0; at < length; at++) {
    const cell = list[at];
    list[kept] = cell;
    kept += isDsmcCell(cell) == isDsmc ? 1 : 0;
  }
  return kept;
}
