/**
 * Free flight for one step: x += v Δt. Particles that stay within their cell's free box drift
 * together, and the others are traced one by one. Each gets its new cell as its key.
 */
import { Vector } from './algebra/vector';
import { closeHaven, openHaven } from './flight/haven';
import { trace } from './flight/trace';
import { cellOf, setKey } from './keys';
import { Box, GONE, LANES, Setting, Table } from './layout/index';
import { drift } from './loops';
import { readVelocity } from './particles';
import { AXISYMMETRIC, DIMENSION, f64s, i32s, newI32s } from './platform';
import { Purpose, random } from './random';
import { findFreeBox } from './region';
import { reweight } from './reweight';
import { intSetting, setting } from './settings';

/** A haven costs about as much as this many flights save in it. */
const FEWEST_IN_HAVEN = DIMENSION > 2 ? 16 : 6;
/** How far it extends beyond its cell, in root mean square flights. */
const HAVEN_REACH = 2.5;

const freeBox = newI32s(Box.Size);
const velocity = new Vector();
const reach = new Vector();

/** Lists in Table.Unsettled the particles of a run that drifting leaves, and returns how many. */
function driftFrom(cell: i32, start: i32, end: i32): i32 {
  if (i32s(Table.Clearance)[cell] >= 0) {
    findFreeBox(cell, freeBox);
    return drift(start, end, freeBox);
  }
  for (let index = start; index < end; index++) {
    i32s(Table.Key)[index] = GONE;
    i32s(Table.Unsettled)[index - start] = index;
  }
  return end - start;
}

/** Opens a haven for the particles that are to be traced, if it pays. */
function shelter(cell: i32, listed: i32): void {
  let traced = 0;
  reach.set(0, 0, 0);
  for (let slot = 0; slot < listed; slot++) {
    const index = i32s(Table.Unsettled)[slot];
    if (i32s(Table.Key)[index] != GONE) continue;
    readVelocity(index, velocity);
    reach.x += velocity.x * velocity.x;
    reach.y += velocity.y * velocity.y;
    reach.z += velocity.z * velocity.z;
    traced++;
  }
  if (traced < FEWEST_IN_HAVEN) return;
  if (AXISYMMETRIC) reach.y += reach.z;
  reach.set(Math.sqrt(reach.x), Math.sqrt(reach.y), Math.sqrt(reach.z));
  reach.scale((HAVEN_REACH * setting(Setting.TimeStep)) / Math.sqrt(traced));
  openHaven(cell, reach);
}

/** Finds the keys of the cell's unsettled particles, which start at `first`. Returns their end. */
function settleCell(cell: i32, first: i32, listed: i32): i32 {
  const unsettled = i32s(Table.Unsettled);
  const end = i32s(Table.CellStart)[cell + 1];
  const weight = AXISYMMETRIC ? f64s(Table.RelativeWeight)[cell] : 1.0;
  random.start(Purpose.Move, cell);
  let slot = first;
  for (; slot < listed && unsettled[slot] < end; slot++) {
    const index = unsettled[slot];
    const hasMoved = i32s(Table.Key)[index] != GONE;
    setKey(index, hasMoved ? cellOf(index) : trace(index, weight, setting(Setting.TimeStep)));
  }
  if (AXISYMMETRIC) reweight(i32s(Table.CellStart)[cell], end, weight);
  return slot;
}

/** Moves cells that have the same free box. */
function moveTogether(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  const listed = driftFrom(firstCell, cellStart[firstCell], cellStart[endCell]);
  if (listed > 0 && DIMENSION > 1 && intSetting(Setting.BoundCount) > 0) shelter(firstCell, listed);
  for (let cell = firstCell, slot = 0; cell < endCell && (AXISYMMETRIC || slot < listed); cell++) {
    const next = AXISYMMETRIC ? cellStart[cell] : i32s(Table.Unsettled)[slot];
    if (next < cellStart[cell + 1]) slot = settleCell(cell, slot, listed);
  }
  closeHaven();
}

export function move(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  // Without bodies, every cell's free box is the whole domain.
  const room = intSetting(Setting.BoundCount) == 0 ? intSetting(Setting.ScratchStride) - LANES : 0;
  for (let first = firstCell, end = first + 1; first < endCell; first = end++) {
    if (cellStart[end] == cellStart[first]) continue;
    while (end < endCell && cellStart[end + 1] - cellStart[first] < room) end++;
    moveTogether(first, end);
  }
}
