import { AXISYMMETRIC, DIMENSION, f32s, i32s, newF64s, toInt } from '../base/platform';
import { intSetting, isPaced, setting } from '../base/settings';
import { hasBodies } from '../geometry/cast';
import { latticeExtent } from '../geometry/lattice';
import { mayMeet } from '../geometry/near.scalar';
import { Node, POSITION, Setting, Table, UNTRACED, VELOCITY } from '../layout/index';

export const DRIFT_GLIDES: bool = false;

/** Lattice units flown per m/s along each axis. */
const reach = newF64s(3);

export function prepareDrift(): void {
  for (let axis = 0; axis < DIMENSION; axis++) {
    reach[axis] = setting(Setting.TimeStep) / setting(Setting.Unit + axis);
  }
}

export function drift(start: i32, end: i32): i32 {
  const xs = i32s(POSITION);
  const ys = i32s(POSITION + 1);
  const zs = i32s(POSITION + 2);
  const vx = f32s(VELOCITY);
  const vy = f32s(VELOCITY + 1);
  const vz = f32s(VELOCITY + 2);
  const keys = i32s(Table.Key);
  const bits = intSetting(Setting.LookupBits);
  const columns = intSetting(Setting.LookupCells);
  const rows = intSetting(Setting.LookupCells + 1);
  const innerRadius = AXISYMMETRIC ? setting(Setting.Min + 1) / setting(Setting.Unit + 1) : 0.0;
  const lookup = i32s(Table.Lookup);
  const unsettled = i32s(Table.Unsettled);
  const firstCell = intSetting(Setting.FirstCell);
  const endCell = intSetting(Setting.EndCell);
  const endX = latticeExtent(0);
  const endY = latticeExtent(1);
  const endZ = latticeExtent(2);
  const isAmongBodies = hasBodies();
  const hasPaces = isPaced();
  const paces = f32s(Table.Spare);
  let listed = 0;
  for (let i = start; i < end; i++) {
    // Listed until it turns out to be settled.
    keys[i] = UNTRACED;
    unsettled[listed++] = i;
    const pace = hasPaces ? paces[i] : 1.0;
    const x = xs[i] + 0.5 + vx[i] * pace * reach[0];
    if (!(x >= 0 && x < endX)) continue;
    let y = DIMENSION > 1 ? ys[i] + 0.5 + vy[i] * pace * reach[1] : 0.0;
    if (DIMENSION > 1 && !(y >= 0 && y < endY)) continue;
    const z = DIMENSION > 2 ? zs[i] + 0.5 + vz[i] * pace * reach[2] : 0.0;
    if (DIMENSION > 2 && !(z >= 0 && z < endZ)) continue;
    if (AXISYMMETRIC) {
      const radial = vy[i];
      const swirl = vz[i];
      const outward = y + innerRadius;
      const across = swirl * pace * reach[1];
      const radius = Math.sqrt(outward * outward + across * across);
      const lowest = y < ys[i] ? toInt(y) : ys[i];
      y += radius - outward;
      if (!(y < endY && radius > 0)) continue;
      const highest = y > ys[i] ? toInt(y) : ys[i];
      if (isAmongBodies && mayMeet(xs[i], toInt(x), lowest, highest, 0, 0)) continue;
      const overRadius = 1 / radius;
      vy[i] = (outward * radial + across * swirl) * overRadius;
      vz[i] = (outward * swirl - across * radial) * overRadius;
    } else if (isAmongBodies) {
      if (mayMeet(xs[i], toInt(x), ys[i], toInt(y), DIMENSION > 2 ? zs[i] : 0, toInt(z))) continue;
    }
    xs[i] = toInt(x);
    if (DIMENSION > 1) ys[i] = toInt(y);
    if (DIMENSION > 2) zs[i] = toInt(z);
    const entry =
      lookup[(toInt(x) >> bits) + ((toInt(y) >> bits) + (toInt(z) >> bits) * rows) * columns];
    const cell = entry >> 2;
    keys[i] = cell;
    if ((entry & 3) == Node.Cell && cell >= firstCell && cell < endCell) listed--;
  }
  return listed;
}
