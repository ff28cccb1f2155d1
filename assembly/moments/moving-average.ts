/**
 * Moving averages of the fields that are interpolated, for flows that are meant to settle.
 *
 * Slopes taken from one instant are correlated with its noise. They undo the damping of the cells'
 * fluctuations, which grow into sound and carry heat to the walls: an error that goes as 1/N.
 */
import { DIMENSION, f32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { stepOf } from '../base/steps';
import { cellSide } from '../geometry/boxes';
import { Interpolation, Local, Setting, Table } from '../layout/index';
import { CROSSINGS, SHARE_OF_RUN } from './limits';

function width(cell: i32, axis: i32): f64 {
  return axis < DIMENSION ? cellSide(cell, axis) : 0;
}

function larger(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

/** The mean of θ before this instant; 0 if the cell has none. */
export function usualTheta(cell: i32): f64 {
  if (intSetting(Setting.Interpolation) != Interpolation.Steady) return 0;
  return f32s(Table.MovingAverages)[cell * Local.Size + Local.Theta];
}

/** Blends the instant in Table.Locals, if it has a temperature, with the mean before it. */
export function blendWithAverage(cell: i32): void {
  const locals = f32s(Table.Locals);
  const averages = f32s(Table.MovingAverages);
  const at = cell * Local.Size;
  const theta = averages[at + Local.Theta];
  if (theta == 0) return;
  const flight = Math.sqrt(theta) * stepOf(cell);
  const widest = larger(width(cell, 0), larger(width(cell, 1), width(cell, 2)));
  const share = larger(flight / (CROSSINGS * widest), 1 / (SHARE_OF_RUN * setting(Setting.Step)));
  const kept = locals[at + Local.Theta] == 0 ? 1.0 : larger(0, 1 - share);
  for (let field = at; field < at + Local.Size; field++) {
    locals[field] = kept * averages[field] + (1 - kept) * locals[field];
  }
}
