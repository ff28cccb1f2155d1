/** A particle's key is the cell that it has reached, or GONE. */
import { AXISYMMETRIC, i32s } from '../base/platform';
import { intSetting } from '../base/settings';
import { locate } from '../geometry/locate';
import { GONE, Setting, Table } from '../layout/index';
import { readPosition } from './access';
import { noteMigrant } from './migration';

export function setKey(index: i32, cell: i32): void {
  i32s(Table.Key)[index] = cell;
  if (AXISYMMETRIC) i32s(Table.Copies)[index] = 1;
  if (cell >= intSetting(Setting.EndCell)) noteMigrant(index);
  else if (cell < intSetting(Setting.FirstCell) && cell != GONE) noteMigrant(index);
}

export function cellOf(index: i32): i32 {
  return locate(readPosition(index, 0), readPosition(index, 1), readPosition(index, 2));
}

/** Gives particles the keys of a new mesh. Weights go by base-cell row, so no mesh changes them. */
export function relocate(start: i32, end: i32): void {
  for (let index = start; index < end; index++) setKey(index, cellOf(index));
}
