/**
 * Turns the particles of four cells into slots, and back. A slot is one particle of each cell:
 *
 *     | slot 0: x of a b c d | y of a b c d | z of a b c d | slot 1: x of a b c d | ...
 *
 * A cell's particles are taken in fours from its end. The last four start at its beginning, so they
 * may repeat some, in the slots beyond its count. Those are written first, and then written over.
 */
import { drawn, gapTo, GROUP, particleAt, setDrawn, VECTOR } from '../../../base/lanes.simd';
import { transposeTo, vectorsFor } from '../../../base/lanes.simd';
import { addressOf, I32s, newI32s } from '../../../base/platform';
import { LANES, Table, VELOCITY } from '../../../layout/index';
import { MOST_BATCHED } from '../limits';

export const ALL_LANES = (1 << LANES) - 1;

const starts = newI32s(LANES);
export const counts = newI32s(LANES);

@unmanaged
class Extent {
  /** The count of the smallest cell. */
  least: i32 = 0;
  /** That of the largest, rounded up to fours. */
  slots: i32 = 0;
}

export const extent = new Extent();

/** With room for the Gaussians that are drawn too many. */
export function newSlots(): usize {
  return heap.alloc(GROUP * (MOST_BATCHED + 12));
}

export function endOf(slots: usize): usize {
  return slots + usize(extent.slots) * GROUP;
}

function noteRun(cellStart: I32s, cells: I32s, lane: i32): i32 {
  const start = cellStart[cells[lane]];
  const count = cellStart[cells[lane] + 1] - start;
  starts[lane] = start;
  counts[lane] = count;
  return count;
}

/** Notes where the cells' particles are, and returns their counts. */
export function findRuns(cellStart: I32s, cells: I32s): v128 {
  const a = noteRun(cellStart, cells, 0);
  const b = noteRun(cellStart, cells, 1);
  const c = noteRun(cellStart, cells, 2);
  const d = noteRun(cellStart, cells, 3);
  extent.least = min(min(a, b), min(c, d));
  extent.slots = LANES * i32(vectorsFor(max(max(a, b), max(c, d))));
  return i32x4(a, b, c, d);
}

export function countsOfLanes(): v128 {
  return v128.load(changetype<usize>(counts));
}

/** The first of the four particles that a lane has from this slot on. */
function firstOf(lane: i32, slot: i32): i32 {
  return starts[lane] + max(counts[lane] - LANES - slot, 0);
}

function gatherAxis(table: usize, a: usize, b: usize, c: usize, d: usize, to: usize): void {
  const first = v128.load(table + a);
  const second = v128.load(table + b);
  const third = v128.load(table + c);
  const fourth = v128.load(table + d);
  transposeTo(first, second, third, fourth, to, to + GROUP, to + 2 * GROUP, to + 3 * GROUP);
}

/** Fills slots with so many components of a field. */
export function gather(field: Table, components: i32, to: usize): void {
  for (let slot = 0; slot < extent.slots; slot += LANES, to += LANES * GROUP) {
    const a = usize(firstOf(0, slot)) << 2;
    const b = usize(firstOf(1, slot)) << 2;
    const c = usize(firstOf(2, slot)) << 2;
    const d = usize(firstOf(3, slot)) << 2;
    gatherAxis(addressOf(field), a, b, c, d, to);
    if (components > 1) gatherAxis(addressOf(field + 1), a, b, c, d, to + VECTOR);
    if (components > 2) gatherAxis(addressOf(field + 2), a, b, c, d, to + 2 * VECTOR);
  }
}

function scatterAxis(from: usize, table: usize, a: usize, b: usize, c: usize, d: usize): void {
  const first = v128.load(from);
  const second = v128.load(from + GROUP);
  const third = v128.load(from + 2 * GROUP);
  const fourth = v128.load(from + 3 * GROUP);
  transposeTo(first, second, third, fourth, table + a, table + b, table + c, table + d);
}

function scatterLane(slots: usize, lane: i32): void {
  for (let slot = 0; slot < counts[lane]; slot++) {
    const from = slots + usize(slot) * GROUP + (usize(lane) << 2);
    const to = particleAt(VELOCITY, firstOf(lane, slot & -LANES) + (slot & (LANES - 1)));
    store<i32>(to, load<i32>(from));
    store<i32>(to + gapTo(VELOCITY, 1), load<i32>(from + VECTOR));
    store<i32>(to + gapTo(VELOCITY, 2), load<i32>(from + 2 * VECTOR));
  }
}

/** Makes the slots the velocities of the cells that have a bit in `lanes`. */
export function scatter(slots: usize, lanes: i32): void {
  if (lanes != ALL_LANES || extent.least < LANES) {
    for (; lanes != 0; lanes &= lanes - 1) scatterLane(slots, ctz(lanes));
    return;
  }
  for (let slot = extent.slots - LANES; slot >= 0; slot -= LANES) {
    const from = slots + usize(slot) * GROUP;
    const a = usize(firstOf(0, slot)) << 2;
    const b = usize(firstOf(1, slot)) << 2;
    const c = usize(firstOf(2, slot)) << 2;
    const d = usize(firstOf(3, slot)) << 2;
    scatterAxis(from, addressOf(VELOCITY), a, b, c, d);
    scatterAxis(from + VECTOR, addressOf(VELOCITY + 1), a, b, c, d);
    scatterAxis(from + 2 * VECTOR, addressOf(VELOCITY + 2), a, b, c, d);
  }
}

/** The lanes whose cells have a particle in this slot. */
export function presentIn(slot: i32): v128 {
  return i32x4.gt_s(countsOfLanes(), i32x4.splat(slot));
}

/** Zeroes what lies beyond each cell's count. */
export function trim(slots: usize): void {
  for (let slot = (extent.least - 1) & -LANES; slot < extent.slots; slot++) {
    const at = slots + usize(slot) * GROUP;
    const present = presentIn(slot);
    const x = v128.and(present, drawn(at, 0));
    setDrawn(at, x, v128.and(present, drawn(at, 1)), v128.and(present, drawn(at, 2)));
  }
}
