/**
 * The paper's stochastic interpolation. Each particle is shifted by up to half a cell either way on
 * each axis, and takes the fields and the target of the cell it lands in. Where a shift leaves the
 * gas, or might cross a body, the fields are extrapolated by one cell instead.
 */
import { boundaryOfFace } from '../flight/faces';
import { latticeExtent } from '../lattice';
import { Boundary, BoundaryKind, Box, GONE, LANES, Local, Setting, Table } from '../layout/index';
import { locate } from '../locate';
import { readPosition } from '../particles';
import { DIMENSION, f32s, f64s, i32s, newI32s, toInt } from '../platform';
import { Purpose, random } from '../random';
import { cellWidth, findFreeBox } from '../region';
import { intSetting } from '../settings';

const BITS_AN_AXIS = 10;
const STEPS = 1 << BITS_AN_AXIS;

const reach = newI32s(Box.Size);

function wraps(axis: i32): bool {
  const kind = f64s(Table.Boundaries)[boundaryOfFace(2 * axis) + Boundary.Kind];
  return kind == BoundaryKind.Periodic && intSetting(Setting.BoundCount) == 0;
}

/** The particle's shifted position on one axis. Notes the extrapolation, if it has to stay. */
function shift(cell: i32, index: i32, slot: i32, axis: i32, bits: i32): i32 {
  if (axis >= DIMENSION) return 0;
  const width = cellWidth(cell, axis);
  const share = (((bits >>> (32 - BITS_AN_AXIS * (axis + 1))) & (STEPS - 1)) + 0.5) * (1.0 / STEPS);
  const position = readPosition(index, axis);
  const shifted = position + toInt((share - 0.5) * width);
  const at = axis * intSetting(Setting.ScratchStride) + slot;
  i32s(Table.Shift)[at] = 0;
  if (shifted >= reach[Box.Low + axis] && shifted < reach[Box.High + axis]) return shifted;
  if (wraps(axis)) return shifted + (shifted < 0 ? latticeExtent(axis) : -latticeExtent(axis));
  i32s(Table.Shift)[at] = shifted < position ? -width : width;
  return position;
}

/** Fills in Table.Landing and Table.Shift for the cell's particles. */
export function land(cell: i32, start: i32, count: i32): void {
  const landing = i32s(Table.Landing);
  const isCut = i32s(Table.Clearance)[cell] < 0;
  if (isCut) {
    for (let at = 0; at < Box.Size; at++) reach[at] = i32s(Table.CellBox)[cell * Box.Size + at];
  } else {
    findFreeBox(cell, reach);
  }
  random.start(Purpose.Shift, cell);
  for (let slot = 0; slot < count; slot++) {
    const bits = random.bits();
    const x = shift(cell, start + slot, slot, 0, bits);
    const y = shift(cell, start + slot, slot, 1, bits);
    const z = shift(cell, start + slot, slot, 2, bits);
    const other = isCut ? GONE : locate(x, y, z);
    const isWarm = other != GONE && f32s(Table.Locals)[other * Local.Size + Local.Theta] > 0;
    landing[slot] = isWarm ? other : cell;
  }
  for (let slot = count; slot < count + LANES; slot++) landing[slot] = cell;
}
