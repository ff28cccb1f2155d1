/**
 * A stable counting sort of the particles by cell: `enlist` each, `plan` the cells' places, then
 * `scatter`. In axisymmetric flow it also clones and removes particles, so that those of a cell
 * have that cell's weight.
 */
import { GONE, Setting, Table } from './layout/index';
import { locate } from './locate';
import { readPosition } from './particles';
import { AXISYMMETRIC, DIMENSION, f64s, i32s, newF64s, toInt } from './platform';
import { random } from './random';
import { intSetting } from './settings';
import { noteLeaver } from './trade';

/**
 * Fractions of a particle owed to lighter and to heavier cells. Carrying them from one particle to
 * the next is unbiased from a uniform start, and far quieter than a coin for each.
 */
const owed = newF64s(2);

export function startReweighting(): void {
  owed[0] = random.uniform();
  owed[1] = random.uniform();
}

function copiesIn(cell: i32, weight: f64): i32 {
  const newWeight = f64s(Table.RelativeWeight)[cell];
  if (newWeight == weight) return 1;
  const side = newWeight > weight ? 1 : 0;
  const due = owed[side] + weight / newWeight;
  const copies = toInt(due);
  owed[side] = due - copies;
  return copies;
}

/** Notes the cell, or GONE, that a particle of the given relative weight has reached. */
export function enlist(index: i32, cell: i32, weight: f64): void {
  i32s(Table.Key)[index] = cell;
  if (AXISYMMETRIC && cell != GONE) i32s(Table.Copies)[index] = copiesIn(cell, weight);
  if (cell >= intSetting(Setting.FirstCell) && cell < intSetting(Setting.EndCell)) {
    i32s(Table.Arrivals)[cell] += AXISYMMETRIC ? i32s(Table.Copies)[index] : 1;
  } else if (cell != GONE) {
    noteLeaver(index);
  }
}

/** Enlists particles in a new mesh. Weights go by base-cell row, so no mesh changes them. */
export function relocate(start: i32, end: i32): void {
  for (let index = start; index < end; index++) {
    const cell = locate(readPosition(index, 0), readPosition(index, 1), readPosition(index, 2));
    enlist(index, cell, cell == GONE ? 1 : f64s(Table.RelativeWeight)[cell]);
  }
}

/** Turns the arrivals into each cell's place, and returns the count of the fullest cell. */
export function plan(firstCell: i32, endCell: i32): i32 {
  const arrivals = i32s(Table.Arrivals);
  const cellStart = i32s(Table.CellStart);
  let total = 0;
  let fullest = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    const count = arrivals[cell];
    cellStart[cell] = total;
    arrivals[cell] = total;
    total += count;
    if (count > fullest) fullest = count;
  }
  cellStart[endCell] = total;
  return fullest;
}

/** Copies a run of particles to their places. Runs keep the order in which they are given. */
export function scatter(start: i32, end: i32): void {
  const keys = i32s(Table.Key);
  const cursors = i32s(Table.Arrivals);
  const position = i32s(Table.Position);
  const sortedPosition = i32s(Table.SortedPosition);
  // Velocities are copied as plain words.
  const velocity = i32s(Table.Velocity);
  const sortedVelocity = i32s(Table.SortedVelocity);
  const y = intSetting(Setting.Stride);
  const z = 2 * y;
  for (let from = start; from < end; from++) {
    const cell = keys[from];
    if (cell == GONE) continue;
    const copies = AXISYMMETRIC ? i32s(Table.Copies)[from] : 1;
    if (copies == 0) continue;
    let to = cursors[cell];
    const last = to + copies;
    cursors[cell] = last;
    do {
      sortedPosition[to] = position[from];
      if (DIMENSION > 1) sortedPosition[y + to] = position[y + from];
      if (DIMENSION > 2) sortedPosition[z + to] = position[z + from];
      sortedVelocity[to] = velocity[from];
      sortedVelocity[y + to] = velocity[y + from];
      sortedVelocity[z + to] = velocity[z + from];
    } while (AXISYMMETRIC && ++to < last);
  }
}
