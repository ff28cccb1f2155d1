/** Between lattice positions and metres: position i is the point min + (i + ½) · unit. */
import { AXISYMMETRIC, toInt } from '../base/platform';
import { random } from '../base/random';
import { intSetting, setting } from '../base/settings';
import { Setting } from '../layout/index';

/** Lattice units across the domain. */
export function latticeExtent(axis: i32): i32 {
  return intSetting(Setting.Cells + axis) << intSetting(Setting.Bits);
}

export function toMetres(axis: i32, position: i32): f64 {
  return setting(Setting.Min + axis) + (position + 0.5) * setting(Setting.Unit + axis);
}

/** The nearest lattice position inside the domain. */
export function toLattice(axis: i32, metres: f64): i32 {
  const position = toInt((metres - setting(Setting.Min + axis)) * setting(Setting.OverUnit + axis));
  const last = latticeExtent(axis) - 1;
  return position < 0 ? 0 : position > last ? last : position;
}

/** The coordinate of the line below a lattice position. */
export function lineBelow(axis: i32, position: i32): f64 {
  return setting(Setting.Min + axis) + position * setting(Setting.Unit + axis);
}

/** Uniform from low up to high, or by volume along the radius. */
export function randomPosition(axis: i32, low: i32, high: i32): i32 {
  let offset = random.uniform() * (high - low);
  if (AXISYMMETRIC && axis == 1) {
    const inner = lineBelow(axis, low) / setting(Setting.Unit + axis);
    offset = Math.sqrt(inner * inner + offset * (2 * inner + (high - low))) - inner;
  }
  return offset < high - low ? low + toInt(offset) : high - 1;
}
