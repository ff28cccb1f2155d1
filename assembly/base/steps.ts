/** Local steps. A cell's pace is its step over Setting.TimeStep, and is one number throughout a base cell. */
import { Setting, Table } from '../layout/index';
import { f32s, f64s } from './platform';
import { isPaced, setting } from './settings';

export function paceOf(cell: i32): f64 {
  return isPaced() ? f32s(Table.Paces)[cell] : 1.0;
}

/** The seconds that a flight within the cell lasts. */
export function stepOf(cell: i32): f64 {
  return setting(Setting.TimeStep) * paceOf(cell);
}

/**
 * The molecules in one of the cell's particles, times its pace. Every rate of collision or relaxation is in
 * proportion to this, and so times Setting.TimeStep it gives the change in the cell's own step.
 */
export function pacedMolecules(cell: i32): f64 {
  return setting(Setting.Weight) * f64s(Table.RelativeWeight)[cell] * paceOf(cell);
}
