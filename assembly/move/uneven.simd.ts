/** The particles whose flight may pass from one pace to another. */
import { all, mad, plus, row, setRow, spread, times, toFloat } from '../base/lanes.simd';
import { listLanes } from '../base/lists.simd';
import { AXISYMMETRIC, DIMENSION, f32s, i32s } from '../base/platform';
import { setting } from '../base/settings';
import { Box, LANES, POSITION, Setting, Table, VELOCITY } from '../layout/index';

/** Around an axis, the radius stays between its two ends and the straight part of its change. */
function isBeyond(index: i32, cell: i32, axis: i32, steps: v128): v128 {
  const reach = times(steps, all(setting(Setting.OverUnit + axis)));
  const start = toFloat(row(f32s(POSITION + axis), index));
  const end = mad(row(f32s(VELOCITY + axis), index), reach, start);
  const low = spread(f32s(Table.EvenBoxes), cell * Box.Size + Box.Low + axis);
  const high = spread(f32s(Table.EvenBoxes), cell * Box.Size + Box.High + axis);
  if (!AXISYMMETRIC || axis != 1) return v128.or(f32x4.lt(end, low), f32x4.gt(end, high));
  const inner = all(setting(Setting.Min + 1) * setting(Setting.OverUnit + 1));
  const outward = plus(end, inner);
  const across = times(row(f32s(VELOCITY + 2), index), reach);
  const outer = plus(high, inner);
  const isOutside = f32x4.gt(mad(outward, outward, times(across, across)), times(outer, outer));
  return v128.or(f32x4.lt(end, low), isOutside);
}

/**
 * Gives the cells' particles their cell's pace in Table.Spare. It lists in Table.Unsettled those that
 * would leave the even box at that pace, and returns their number.
 */
export function listUneven(firstCell: i32, endCell: i32): i32 {
  const cellStart = i32s(Table.CellStart);
  let listed = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    const pace = spread(f32s(Table.Paces), cell);
    const steps = times(pace, all(setting(Setting.TimeStep)));
    for (let index = cellStart[cell], end = cellStart[cell + 1]; index < end; index += LANES) {
      setRow(f32s(Table.Spare), index, pace);
      let beyond = isBeyond(index, cell, 0, steps);
      if (DIMENSION > 1) beyond = v128.or(beyond, isBeyond(index, cell, 1, steps));
      if (DIMENSION > 2) beyond = v128.or(beyond, isBeyond(index, cell, 2, steps));
      const lanes = i32x4.bitmask(beyond) & ((1 << min(LANES, end - index)) - 1);
      listed = listLanes(i32s(Table.Unsettled), listed, index, lanes);
    }
  }
  return listed;
}
