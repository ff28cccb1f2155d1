/**
 * Turns the particles of four cells into slots, and back. A slot is one particle of each cell:
 *
 *     | slot 0: x of a b c d | y of a b c d | z of a b c d | slot 1: x of a b c d | ...
 *
 * A cell's particles are taken in fours from its end. The last four start at its beginning, so they
 * may repeat some, in the slots beyond its count. Those are written first, and then written over.
 */
import { drawn, GROUP, lookUp, setDrawn, VECTOR } from '../../../base/lanes.simd';
import { transposeTo, vectorsFor } from '../../../base/lanes.simd';
import { addressOf, DIMENSION, I32s } from '../../../base/platform';
import { LANES, POSITION, Table, VELOCITY } from '../../../layout/index';
import { MOST_BATCHED } from '../limits';

/** Where the cells' particles are, in i32. */
@unmanaged
class Runs {
  starts: v128 = i32x4.splat(0);
  counts: v128 = i32x4.splat(0);
}

export const runs = new Runs();

export function startOf(lane: i32): i32 {
  return changetype<I32s>(runs)[lane];
}

export function countOf(lane: i32): i32 {
  return changetype<I32s>(runs)[LANES + lane];
}

@unmanaged
class Extent {
  /** The count of the smallest cell. */
  least: i32 = 0;
  /** How many the loops go through. */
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

export const positions = newSlots();

/** Notes where the particles of the cells at this address are. */
export function findRuns(cells: usize): void {
  runs.starts = lookUp(addressOf(Table.CellStart), cells);
  runs.counts = i32x4.sub(lookUp(addressOf(Table.CellStart) + 4, cells), runs.starts);
}

/** In bytes, that of the four particles that a lane has from this slot on. */
function offsetOf(lane: i32, slot: i32): usize {
  return usize(startOf(lane) + max(countOf(lane) - LANES - slot, 0)) << 2;
}

function gatherAxis(table: usize, a: usize, b: usize, c: usize, d: usize, to: usize): void {
  const first = v128.load(table + a);
  const second = v128.load(table + b);
  const third = v128.load(table + c);
  const fourth = v128.load(table + d);
  transposeTo(first, second, third, fourth, to, to + GROUP, to + 2 * GROUP, to + 3 * GROUP);
}

/** Sets `extent` and `positions` for all of the cells' particles. Each has four at least. */
export function gatherAll(): void {
  const most = max(max(countOf(0), countOf(1)), max(countOf(2), countOf(3)));
  extent.least = min(min(countOf(0), countOf(1)), min(countOf(2), countOf(3)));
  extent.slots = LANES * i32(vectorsFor(most));
  for (let slot = 0, to = positions; slot < most; slot += LANES, to += LANES * GROUP) {
    const a = offsetOf(0, slot);
    const b = offsetOf(1, slot);
    const c = offsetOf(2, slot);
    const d = offsetOf(3, slot);
    gatherAxis(addressOf(POSITION), a, b, c, d, to);
    if (DIMENSION > 1) gatherAxis(addressOf(POSITION + 1), a, b, c, d, to + VECTOR);
    if (DIMENSION > 2) gatherAxis(addressOf(POSITION + 2), a, b, c, d, to + 2 * VECTOR);
  }
}

function scatterAxis(from: usize, table: usize, a: usize, b: usize, c: usize, d: usize): void {
  const first = v128.load(from);
  const second = v128.load(from + GROUP);
  const third = v128.load(from + 2 * GROUP);
  const fourth = v128.load(from + 3 * GROUP);
  transposeTo(first, second, third, fourth, table + a, table + b, table + c, table + d);
}

/** Makes the slots the velocities of all the cells' particles. */
export function scatterAll(slots: usize): void {
  for (let slot = extent.slots - LANES; slot >= 0; slot -= LANES) {
    const from = slots + usize(slot) * GROUP;
    const a = offsetOf(0, slot);
    const b = offsetOf(1, slot);
    const c = offsetOf(2, slot);
    const d = offsetOf(3, slot);
    scatterAxis(from, addressOf(VELOCITY), a, b, c, d);
    scatterAxis(from + VECTOR, addressOf(VELOCITY + 1), a, b, c, d);
    scatterAxis(from + 2 * VECTOR, addressOf(VELOCITY + 2), a, b, c, d);
  }
}

/** Zeroes what lies beyond each cell's count. */
export function trim(slots: usize): void {
  for (let slot = (extent.least - 1) & -LANES; slot < extent.slots; slot++) {
    const at = slots + usize(slot) * GROUP;
    const present = i32x4.gt_s(runs.counts, i32x4.splat(slot));
    const x = v128.and(present, drawn(at, 0));
    setDrawn(at, x, v128.and(present, drawn(at, 1)), v128.and(present, drawn(at, 2)));
  }
}
