/**
 * With local steps, how long each particle would fly straight on: Table.Spare gets that, as a share of
 * Setting.TimeStep. A flight that stays in its cell's even box has the cell's pace.
 */
import { f32s } from '../base/platform';
import { isPaced, setting } from '../base/settings';
import { Setting, Table } from '../layout/index';
import { listUneven } from './uneven.simd';
import { walkListed } from './walks.simd';

/** For cells whose particles the scratch has room for. */
export function findDurations(firstCell: i32, endCell: i32): void {
  walkListed(listUneven(firstCell, endCell));
}

export function durationOf(index: i32): f64 {
  return setting(Setting.TimeStep) * (isPaced() ? f32s(Table.Spare)[index] : 1.0);
}
