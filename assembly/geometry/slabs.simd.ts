/** A point against the four slabs of a `Slabs` record, a slab to a lane. */
import { mad, row, times, toFloat } from '../base/lanes.simd';
import { DIMENSION, f32s } from '../base/platform';
import { LANES, Slabs, Table } from '../layout/index';

function offset(units: i32): v128 {
  return toFloat(i32x4.splat(units));
}

/** Four bits for the slabs that it lies above, then four for those that it lies below. */
export function sidesOf(at: i32, x: i32, y: i32, z: i32): i32 {
  const slabs = f32s(Table.Slabs);
  let height = times(row(slabs, at + Slabs.Normal), offset(x));
  height = mad(row(slabs, at + Slabs.Normal + LANES), offset(y), height);
  if (DIMENSION > 2) height = mad(row(slabs, at + Slabs.Normal + 2 * LANES), offset(z), height);
  const above = i32x4.bitmask(f32x4.gt(height, row(slabs, at + Slabs.High)));
  return above | (i32x4.bitmask(f32x4.lt(height, row(slabs, at + Slabs.Low))) << LANES);
}
