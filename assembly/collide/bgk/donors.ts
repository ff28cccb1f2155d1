/**
 * The paper's stochastic interpolation. Each particle is shifted by up to half a cell either way on
 * each axis, and takes the fields and the target of the cell it lands in, its donor. Where a shift
 * leaves the gas, or might cross a body, the fields are extrapolated by one cell instead.
 */
import { drawNoise } from '../../base/draws.simd';
import { DIMENSION, f32s, i32s, newI32s } from '../../base/platform';
import { intSetting } from '../../base/settings';
import { cellWidth, findFreeBox } from '../../geometry/boxes';
import { latticeExtent } from '../../geometry/lattice';
import { locate } from '../../geometry/locate';
import {
  BoundaryKind,
  Box,
  GONE,
  LANES,
  Local,
  POSITION,
  Setting,
  Table,
} from '../../layout/index';

const BITS_AN_AXIS = 8;

const reach = newI32s(Box.Size);

function wraps(axis: i32): bool {
  const kind = intSetting(Setting.FaceKind + 2 * axis);
  return kind == BoundaryKind.Periodic && intSetting(Setting.BoundCount) == 0;
}

/** Leaves the shifted positions on one axis in Table.Draws, and the extrapolations in Table.Shift. */
function shiftAlong(axis: i32, cell: i32, start: i32, count: i32): void {
  const noise = i32s(Table.Noise);
  const position = i32s(POSITION + axis);
  const reached = i32s(Table.Draws);
  const extrapolated = i32s(Table.Shift);
  const run = axis * intSetting(Setting.ScratchStride);
  const width = cellWidth(cell, axis);
  const low = reach[Box.Low + axis];
  const high = reach[Box.High + axis];
  const period = wraps(axis) ? latticeExtent(axis) : 0;
  // The shifts are the odd multiples of this, up to half the width either way.
  const unit = width >> (BITS_AN_AXIS + 1);
  for (let slot = 0; slot < count; slot++) {
    const shift = (((noise[slot] << (BITS_AN_AXIS * axis)) >> (31 - BITS_AN_AXIS)) | 1) * unit;
    let shifted = position[start + slot] + shift;
    extrapolated[run + slot] = 0;
    if (shifted < low || shifted >= high) {
      if (period == 0) extrapolated[run + slot] = shift < 0 ? -width : width;
      shifted -= period == 0 ? shift : shift < 0 ? -period : period;
    }
    reached[run + slot] = shifted;
  }
}

/** Fills in Table.Donors and Table.Shift for the cell's particles. */
export function chooseDonors(cell: i32, start: i32, count: i32): void {
  const donors = i32s(Table.Donors);
  const isCut = i32s(Table.Clearance)[cell] < 0;
  if (isCut) {
    for (let at = 0; at < Box.Size; at++) reach[at] = i32s(Table.CellBox)[cell * Box.Size + at];
  } else {
    findFreeBox(cell, reach);
  }
  drawNoise(count);
  for (let axis = 0; axis < DIMENSION; axis++) shiftAlong(axis, cell, start, count);
  const reached = i32s(Table.Draws);
  const run = intSetting(Setting.ScratchStride);
  const locals = f32s(Table.Locals);
  for (let slot = 0; slot < count; slot++) {
    const x = reached[slot];
    const y = DIMENSION > 1 ? reached[run + slot] : 0;
    const z = DIMENSION > 2 ? reached[2 * run + slot] : 0;
    const other = isCut ? GONE : locate(x, y, z);
    const isWarm = other != GONE && locals[other * Local.Size + Local.Theta] > 0;
    donors[slot] = isWarm ? other : cell;
  }
  for (let slot = count; slot < count + LANES; slot++) donors[slot] = cell;
}
