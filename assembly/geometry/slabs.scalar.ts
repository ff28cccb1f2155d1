import { DIMENSION, f32s } from '../base/platform';
import { LANES, Slabs, Table } from '../layout/index';

export function sidesOf(at: i32, x: i32, y: i32, z: i32): i32 {
  const slabs = f32s(Table.Slabs);
  let sides = 0;
  for (let lane = 0; lane < LANES; lane++) {
    const normal = at + Slabs.Normal + lane;
    let height = slabs[normal] * x + slabs[normal + LANES] * y;
    if (DIMENSION > 2) height += slabs[normal + 2 * LANES] * z;
    if (height > slabs[at + Slabs.High + lane]) sides |= 1 << lane;
    if (height < slabs[at + Slabs.Low + lane]) sides |= 1 << (LANES + lane);
  }
  return sides;
}
