/**
 * A cell's first random number says whether it rounds its expected candidates up. Where a bound on them
 * is below that number, the cell has none, and its particles need not be looked at. No result changes.
 */
import { drawBits, startCells, uniform } from '../../base/draws.simd';
import { all, minus, particleAt, setRow, times, toFloat } from '../../base/lanes.simd';
import { listLanes } from '../../base/lists.simd';
import { addressOf, I32s, newF32s, newI32s } from '../../base/platform';
import { Purpose } from '../../base/random';
import { hasOwnWeights } from '../../base/settings';
import { LANES, Table } from '../../layout/index';

/** Covers the rounding of the bound, and of the exact value. */
const HALF_AND_MORE = 0.5005;

/** So many cells are sifted at a time: a multiple of four. */
export const MOST_SIFTED = 128;

/** The first random numbers of the cells that were last sifted, and the first of those cells. */
const chances = newF32s(MOST_SIFTED);
const origin = newI32s(1);

function fourOf(table: Table, cell: i32): v128 {
  const at = addressOf(table) + (usize(cell) << 3);
  const low = f32x4.demote_f64x2_zero(v128.load(at));
  return v128.shuffle<f64>(low, f32x4.demote_f64x2_zero(v128.load(at, 16)), 0, 2);
}

/** A bit for each of four cells from this one on, unless it has no candidates. */
function siftFour(cell: i32, swept: f64): i32 {
  startCells(Purpose.Collide, i32x4.add(i32x4.splat(cell), i32x4(0, 1, 2, 3)));
  const chance = uniform(v128.load(drawBits(1)));
  setRow(chances, cell - origin[0], chance);
  const starts = particleAt(Table.CellStart, cell);
  const count = toFloat(i32x4.sub(v128.load(starts, 4), v128.load(starts)));
  let most = times(times(count, minus(count, all(1))), all(HALF_AND_MORE * swept));
  if (hasOwnWeights()) most = times(most, fourOf(Table.RelativeWeight, cell));
  return i32x4.bitmask(f32x4.lt(times(chance, fourOf(Table.Volume, cell)), most));
}

/**
 * Lists the cells that may have candidates, and returns their number. No pair sweeps more than `swept` m³
 * in the step, times the molecules in a particle of relative weight 1.
 */
export function siftCells(firstCell: i32, endCell: i32, swept: f64, list: I32s): i32 {
  origin[0] = firstCell;
  let length = 0;
  let cell = firstCell;
  for (; cell + LANES <= endCell; cell += LANES) {
    length = listLanes(list, length, cell, siftFour(cell, swept));
  }
  for (; cell < endCell; cell++) {
    chances[cell - firstCell] = -1;
    list[length++] = cell;
  }
  return length;
}

/** For one of those cells, once its own bound is known. */
export function mayHaveCandidates(cell: i32, expected: f64): bool {
  return !(Math.fround(expected) <= chances[cell - origin[0]]);
}
