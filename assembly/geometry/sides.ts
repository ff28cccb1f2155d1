/**
 * The elements in and around a base cell lie within four slabs. Points there that are on the same side
 * of every slab share a convex space that no element enters.
 */
import { AXISYMMETRIC, DIMENSION, i32s } from '../base/platform';
import { intSetting } from '../base/settings';
import { LANES, Setting, Table } from '../layout/index';
import { sidesOf } from './slabs.simd';

const ALL_SLABS = (1 << LANES) - 1;

/** A flight is looked at in at most 2^this parts. */
export const MOST_HALVINGS = 3;

function slabsAt(x: i32, y: i32, z: i32): i32 {
  const bits = intSetting(Setting.Bits);
  const row = (y >> bits) + (DIMENSION > 2 ? (z >> bits) * intSetting(Setting.Cells + 1) : 0);
  return i32s(Table.CellSlabs)[(x >> bits) + row * intSetting(Setting.Cells)];
}

function isOutsideAll(sides: i32): bool {
  return ((sides | (sides >> LANES)) & ALL_SLABS) == ALL_SLABS;
}

/** Which of the `SPACES` of its base cell a lattice point is in; −1 if it is within a slab. */
export function spaceOf(x: i32, y: i32, z: i32): i32 {
  const within = (1 << intSetting(Setting.Bits)) - 1;
  const sides = sidesOf(slabsAt(x, y, z), x & within, y & within, z & within);
  return isOutsideAll(sides) ? sides & ALL_SLABS : -1;
}

/** The part reaches so far either way from its middle, and `sag` below that in y. */
function isPartClear(x: i32, y: i32, z: i32, dx: i32, dy: i32, dz: i32, sag: i32): bool {
  const at = slabsAt(x, y, z);
  if (at == 0) return true;
  const within = (1 << intSetting(Setting.Bits)) - 1;
  x &= within;
  y &= within;
  z &= within;
  let sides = sidesOf(at, x - dx, y - dy, z - dz) & sidesOf(at, x + dx, y + dy, z + dz);
  if (AXISYMMETRIC) {
    sides &= sidesOf(at, x - dx, y - dy - sag, 0) & sidesOf(at, x + dx, y + dy - sag, 0);
  }
  return isOutsideAll(sides);
}

function magnitude(value: i32): i32 {
  return value ^ (value >> 31);
}

/** Rounded towards zero, which keeps every part inside the domain. */
function halved(value: i32, times: i32): i32 {
  return (value + ((value >> 31) & ((1 << times) - 1))) >> times;
}

/**
 * Whether the slabs show that nothing lies between a lattice point and another, so far from it. Around an
 * axis, nothing may lie within `sag` below that line either.
 */
export function isClear(x: i32, y: i32, z: i32, dx: i32, dy: i32, dz: i32, sag: i32): bool {
  // A cell's slabs hold for a quarter of a cell around it. No part may reach further from its middle.
  const bits = intSetting(Setting.Bits);
  if (AXISYMMETRIC && magnitude(sag) >> (bits - 3) != 0) return false;
  const longest = magnitude(dx) | magnitude(dy) | magnitude(dz);
  let shift = 1;
  for (let rest = longest >> (bits - (AXISYMMETRIC ? 2 : 1)); rest != 0; rest >>= 1) shift++;
  if (shift > 1 + MOST_HALVINGS) return false;
  dx = halved(dx, shift);
  dy = halved(dy, shift);
  dz = halved(dz, shift);
  for (let odd = 1; odd >> shift == 0; odd += 2) {
    if (!isPartClear(x + odd * dx, y + odd * dy, z + odd * dz, dx, dy, dz, sag)) return false;
  }
  return true;
}
