/** A particle's key is the cell that it has reached, or GONE. */
import { f32s, i32s } from '../base/platform';
import { intSetting, isWeighted } from '../base/settings';
import { paceOf } from '../base/steps';
import { locate } from '../geometry/locate';
import { GONE, Setting, Table } from '../layout/index';
import { readPosition } from './access';
import { noteMigrant } from './migration';
import { fluxWeight } from './weights';

export function setKey(index: i32, cell: i32): void {
  i32s(Table.Key)[index] = cell;
  if (cell >= intSetting(Setting.EndCell)) noteMigrant(index);
  else if (cell < intSetting(Setting.FirstCell) && cell != GONE) noteMigrant(index);
}

export function cellOf(index: i32): i32 {
  return locate(readPosition(index, 0), readPosition(index, 1), readPosition(index, 2));
}

/** Gives particles the keys of the cells that they are in. If weights change, `keepWeights` comes first. */
export function relocate(start: i32, end: i32, isReweighed: bool): void {
  const weights = f32s(Table.FlownWeight);
  for (let index = start; index < end; index++) {
    const cell = cellOf(index);
    setKey(index, cell);
    if (!isWeighted() || cell == GONE) continue;
    weights[index] = isReweighed ? weights[index] / paceOf(cell) : fluxWeight(cell);
  }
}
