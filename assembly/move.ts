/**
 * Free flight for one step: x += v Δt. Particles that stay within their cell's free box drift
 * together, and the others are traced one by one. Each ends up counted towards its new cell.
 */
import { trace } from './flight/trace';
import { Box, GONE, Node, Setting, Table } from './layout/index';
import { descend } from './locate';
import { drift, prepareDrift } from './loops';
import { AXISYMMETRIC, DIMENSION, f64s, i32s, newI32s } from './platform';
import { Purpose, random } from './random';
import { findFreeBox } from './region';
import { intSetting, setting } from './settings';
import { enlist, startReweighting } from './sort';

const freeBox = newI32s(Box.Size);

function moveCell(cell: i32, start: i32, end: i32): void {
  findFreeBox(cell, freeBox);
  drift(start, end, freeBox);

  const keys = i32s(Table.Key);
  const lookup = i32s(Table.Lookup);
  const position = i32s(Table.Position);
  const stride = intSetting(Setting.Stride);
  const weight = AXISYMMETRIC ? f64s(Table.RelativeWeight)[cell] : 1.0;
  let started = AXISYMMETRIC;
  if (AXISYMMETRIC) {
    random.start(Purpose.Move, cell);
    startReweighting();
  }
  for (let index = start; index < end; index++) {
    const place = keys[index];
    if (place == GONE) {
      if (!started) random.start(Purpose.Move, cell);
      started = true;
      enlist(index, trace(index, weight, setting(Setting.TimeStep)), weight);
      continue;
    }
    const entry = lookup[place];
    if ((entry & 3) == Node.Cell) {
      enlist(index, entry >> 2, weight);
    } else {
      const y = DIMENSION > 1 ? position[stride + index] : 0;
      const z = DIMENSION > 2 ? position[2 * stride + index] : 0;
      enlist(index, descend(entry, position[index], y, z), weight);
    }
  }
}

export function move(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  prepareDrift();
  for (let cell = firstCell; cell < endCell; cell++) {
    if (cellStart[cell + 1] > cellStart[cell]) moveCell(cell, cellStart[cell], cellStart[cell + 1]);
  }
}
