/** Lists of the lanes that a test has picked, made without a branch. */
import { LANES } from '../layout/index';
import { setRow } from './lanes.simd';
import { F32s, I32s } from './platform';
import { newRows, Rows } from './rows.simd';

function numberLanes(): Rows {
  const rows = newRows(1 << LANES);
  for (let lanes = 0; lanes < 1 << LANES; lanes++) {
    for (let left = lanes, at = LANES * lanes; left != 0; left &= left - 1) {
      changetype<I32s>(rows)[at++] = ctz(left);
    }
  }
  return rows;
}

/** For each mask of lanes, the numbers of those that are set. */
const setLanes = numberLanes();

/** Appends `first` plus each lane whose bit is set, and returns the new length. It writes four entries. */
export function listLanes(list: I32s, length: i32, first: i32, lanes: i32): i32 {
  setRow(changetype<F32s>(list), length, i32x4.add(setLanes[lanes], i32x4.splat(first)));
  return length + popcnt(lanes);
}
