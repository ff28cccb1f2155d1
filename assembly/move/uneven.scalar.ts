import { AXISYMMETRIC, DIMENSION, f32s, i32s } from '../base/platform';
import { setting } from '../base/settings';
import { paceOf, stepOf } from '../base/steps';
import { Box, POSITION, Setting, Table, VELOCITY } from '../layout/index';

function isBeyond(index: i32, cell: i32, axis: i32): bool {
  if (axis >= DIMENSION) return false;
  const reach = stepOf(cell) * setting(Setting.OverUnit + axis);
  const end = i32s(POSITION + axis)[index] + f32s(VELOCITY + axis)[index] * reach;
  const swirl = AXISYMMETRIC && axis == 1 ? Math.abs(f32s(VELOCITY + 2)[index]) * reach : 0.0;
  const boxes = f32s(Table.EvenBoxes);
  const at = cell * Box.Size + axis;
  return end < boxes[at + Box.Low] || end + swirl > boxes[at + Box.High];
}

export function listUneven(firstCell: i32, endCell: i32): i32 {
  const cellStart = i32s(Table.CellStart);
  let listed = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    for (let index = cellStart[cell]; index < cellStart[cell + 1]; index++) {
      f32s(Table.Spare)[index] = paceOf(cell);
      if (isBeyond(index, cell, 0) || isBeyond(index, cell, 1) || isBeyond(index, cell, 2)) {
        i32s(Table.Unsettled)[listed++] = index;
      }
    }
  }
  return listed;
}
