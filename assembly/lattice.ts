/** Between lattice positions and metres: position i is the point min + (i + ½) · unit. */
import { Setting } from './layout/index';
import { toInt } from './platform';
import { intSetting, setting } from './settings';

/** Lattice units across the domain. */
export function latticeExtent(axis: i32): i32 {
  return intSetting(Setting.Cells + axis) << intSetting(Setting.Bits);
}

export function toMetres(axis: i32, position: i32): f64 {
  return setting(Setting.Min + axis) + (position + 0.5) * setting(Setting.Unit + axis);
}

/** The nearest lattice position inside the domain. */
export function toLattice(axis: i32, metres: f64): i32 {
  const position = toInt((metres - setting(Setting.Min + axis)) / setting(Setting.Unit + axis));
  const last = latticeExtent(axis) - 1;
  return position < 0 ? 0 : position > last ? last : position;
}

/** The coordinate of the line below a lattice position. */
export function lineBelow(axis: i32, position: i32): f64 {
  return setting(Setting.Min + axis) + position * setting(Setting.Unit + axis);
}
