/**
 * Lists the cells that may have a particle to redraw, four at a time. At a short step most have none,
 * and cost no more than this.
 */
import { drawBitsTo, startCells, uniform } from '../../base/draws.simd';
import { all, isAbove, row, times, toFloat } from '../../base/lanes.simd';
import { listLanes } from '../../base/lists.simd';
import { F32s, f64s, I32s, i32s, newF32s, newI32s } from '../../base/platform';
import { Purpose } from '../../base/random';
import { LANES, Moment, Table } from '../../layout/index';
import { MOST_BATCHED, MOST_LISTED } from './limits';

/** Covers the rounding of the bound in f32. */
const MARGIN = 1.0001;

// An entry for each cell of the range.
const rates = newF32s(MOST_LISTED);
const counts = newI32s(MOST_LISTED);
const words = newI32s(MOST_LISTED);

/** The cell that those begin with. */
const origin = newI32s(1);

/** The first of a listed cell's random words. It is a uniform below N P if any of N particles is redrawn. */
export function firstWordOf(cell: i32): i32 {
  return words[cell - origin[0]];
}

/**
 * Returns how many cells it has listed. It leaves out those without a temperature, and small ones that would
 * redraw nothing even if P were this many times the rate.
 */
export function listCells(firstCell: i32, endCell: i32, perRate: f64, list: I32s): i32 {
  const size = endCell - firstCell;
  const cellStart = i32s(Table.CellStart);
  const moments = f64s(Table.Moments);
  origin[0] = firstCell;
  for (let at = 0, cell = firstCell; at < size; at++, cell++) {
    rates[at] = moments[cell * Moment.Size + Moment.Rate];
    counts[at] = cellStart[cell + 1] - cellStart[cell];
  }
  const bound = all(MARGIN * perRate);
  let length = 0;
  for (let at = 0; at < size; at += LANES) {
    const cell = firstCell + at;
    const cells = i32x4.add(i32x4.splat(cell), i32x4(0, 1, 2, 3));
    startCells(Purpose.Collide, cells);
    drawBitsTo(changetype<usize>(words) + (usize(at) << 2), 1);
    const count = row(changetype<F32s>(counts), at);
    const most = times(times(row(rates, at), bound), toFloat(count));
    const mayRedraw = f32x4.le(uniform(row(changetype<F32s>(words), at)), most);
    const isLarge = i32x4.gt_s(count, i32x4.splat(MOST_BATCHED));
    const isWarm = v128.and(isAbove(row(rates, at), 0), i32x4.lt_s(cells, i32x4.splat(endCell)));
    const lanes = i32x4.bitmask(v128.and(isWarm, v128.or(mayRedraw, isLarge)));
    length = listLanes(list, length, cell, lanes);
  }
  return length;
}
