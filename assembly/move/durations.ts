/**
 * With local steps, how long each particle would fly straight on: Table.Spare gets that, as a share of
 * Setting.TimeStep. A flight that stays in its cell's even box has the cell's pace.
 */
import { f32s, i32s } from '../base/platform';
import { isPaced, setting } from '../base/settings';
import { placeOnLattice } from '../geometry/locate';
import { flightTime } from '../geometry/pace';
import { Ray } from '../geometry/ray';
import { Setting, Table } from '../layout/index';
import { readPosition, readVelocity } from '../particles/access';
import { listUneven } from './uneven.simd';

const ray = new Ray();

/** The seconds of straight flight that so many of the clock give a particle. */
export function flightTimeOf(index: i32, clock: f64): f64 {
  placeOnLattice(ray, readPosition(index, 0), readPosition(index, 1), readPosition(index, 2));
  readVelocity(index, ray.velocity);
  return flightTime(ray, clock);
}

/** For cells whose particles the scratch has room for. */
export function findDurations(firstCell: i32, endCell: i32): void {
  const step = setting(Setting.TimeStep);
  const listed = listUneven(firstCell, endCell);
  for (let slot = 0; slot < listed; slot++) {
    const index = i32s(Table.Unsettled)[slot];
    f32s(Table.Spare)[index] = flightTimeOf(index, step) / step;
  }
}

export function durationOf(index: i32): f64 {
  return setting(Setting.TimeStep) * (isPaced() ? f32s(Table.Spare)[index] : 1.0);
}
