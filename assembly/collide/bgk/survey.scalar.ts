import { f64s, I32s } from '../../base/platform';
import { Moment, Table } from '../../layout/index';

/** Lists every cell that has a temperature. */
export function listCells(firstCell: i32, endCell: i32, _perRate: f64, list: I32s): i32 {
  let length = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    if (f64s(Table.Moments)[cell * Moment.Size + Moment.Rate] != 0) list[length++] = cell;
  }
  return length;
}
