/**
 * Free flight for one step: x += v Δt. Particles that stay within their cell's free box drift
 * together, and the others are traced one by one. Each gets its new cell as its key.
 */
import { trace } from './flight/trace';
import { cellOf, setKey } from './keys';
import { Box, GONE, Setting, Table } from './layout/index';
import { drift } from './loops';
import { AXISYMMETRIC, f64s, i32s, newI32s } from './platform';
import { Purpose, random } from './random';
import { findFreeBox } from './region';
import { reweight } from './reweight';
import { setting } from './settings';

const freeBox = newI32s(Box.Size);

function moveCell(cell: i32, start: i32, end: i32): void {
  findFreeBox(cell, freeBox);
  const unsettled = drift(start, end, freeBox);
  if (!AXISYMMETRIC && unsettled == 0) return;
  const weight = AXISYMMETRIC ? f64s(Table.RelativeWeight)[cell] : 1.0;
  random.start(Purpose.Move, cell);
  for (let slot = 0; slot < unsettled; slot++) {
    const index = i32s(Table.Unsettled)[slot];
    const hasMoved = i32s(Table.Key)[index] != GONE;
    setKey(index, hasMoved ? cellOf(index) : trace(index, weight, setting(Setting.TimeStep)));
  }
  if (AXISYMMETRIC) reweight(start, end, weight);
}

export function move(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  for (let cell = firstCell; cell < endCell; cell++) {
    if (cellStart[cell + 1] > cellStart[cell]) moveCell(cell, cellStart[cell], cellStart[cell + 1]);
  }
}
