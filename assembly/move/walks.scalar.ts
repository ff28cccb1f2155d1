/** How long particles fly straight on through cells of different paces, one at a time. */
import { f32s, i32s } from '../base/platform';
import { setting } from '../base/settings';
import { placeOnLattice } from '../geometry/locate';
import { flightTime } from '../geometry/pace';
import { Ray } from '../geometry/ray';
import { Setting, Table } from '../layout/index';
import { readPosition, readVelocity } from '../particles/access';

const ray = new Ray();

/** The seconds of straight flight that so many of the clock give a particle. */
export function flightTimeOf(index: i32, clock: f64): f64 {
  placeOnLattice(ray, readPosition(index, 0), readPosition(index, 1), readPosition(index, 2));
  readVelocity(index, ray.velocity);
  return flightTime(ray, clock);
}

/** Gives the particles in Table.Unsettled their flight in a step, over that step, in Table.Spare. */
export function walkListed(listed: i32): void {
  const step = setting(Setting.TimeStep);
  for (let slot = 0; slot < listed; slot++) {
    const index = i32s(Table.Unsettled)[slot];
    f32s(Table.Spare)[index] = flightTimeOf(index, step) / step;
  }
}
