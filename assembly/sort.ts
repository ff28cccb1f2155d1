/**
 * A stable counting sort of the particles by key: `enlist` them, `plan` the cells' places, then
 * `scatter`. In axisymmetric flow each is taken as often as Table.Copies says.
 */
import { GONE, Setting, Table } from './layout/index';
import { AXISYMMETRIC, DIMENSION, i32s, newI32s } from './platform';
import { intSetting } from './settings';

const RUN = 512;
const LOOK_AHEAD = 4096;
const WORDS_A_LINE = 16;

/** Keeps reads that only fill the cache from being optimised away. */
const sink = newI32s(1);

/** Gives each of a run of particles the next place in its cell. */
export function enlist(start: i32, end: i32): void {
  const keys = i32s(Table.Key);
  const places = i32s(Table.Place);
  const arrivals = i32s(Table.Arrivals);
  for (let index = start; index < end; index++) {
    const cell = keys[index];
    if (cell == GONE) continue;
    const place = arrivals[cell];
    places[index] = place;
    arrivals[cell] = place + (AXISYMMETRIC ? i32s(Table.Copies)[index] : 1);
  }
}

/** Turns the arrivals into each cell's start, and returns the count of the fullest cell. */
export function plan(firstCell: i32, endCell: i32): i32 {
  const arrivals = i32s(Table.Arrivals);
  const cellStart = i32s(Table.CellStart);
  let total = 0;
  let fullest = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    const count = arrivals[cell];
    cellStart[cell] = total;
    arrivals[cell] = 0;
    total += count;
    if (count > fullest) fullest = count;
  }
  cellStart[endCell] = total;
  return fullest;
}

/** Particles land near where they were, but in an order that the processor cannot foresee. */
function prefetch(start: i32): void {
  const position = i32s(Table.SortedPosition);
  const velocity = i32s(Table.SortedVelocity);
  const stride = intSetting(Setting.Stride);
  let seen = 0;
  for (let at = start; at < start + RUN; at += WORDS_A_LINE) {
    seen |= position[at] | velocity[at] | velocity[stride + at] | velocity[2 * stride + at];
    if (DIMENSION > 1) seen |= position[stride + at];
    if (DIMENSION > 2) seen |= position[2 * stride + at];
  }
  sink[0] = seen;
}

function scatterRun(start: i32, end: i32): void {
  const keys = i32s(Table.Key);
  const places = i32s(Table.Place);
  const cellStart = i32s(Table.CellStart);
  const position = i32s(Table.Position);
  const sortedPosition = i32s(Table.SortedPosition);
  // Velocities are copied as plain words.
  const velocity = i32s(Table.Velocity);
  const sortedVelocity = i32s(Table.SortedVelocity);
  const y = intSetting(Setting.Stride);
  const z = 2 * y;
  for (let index = start; index < end; index++) {
    const cell = keys[index];
    if (cell == GONE) continue;
    let place = cellStart[cell] + places[index];
    for (let left = AXISYMMETRIC ? i32s(Table.Copies)[index] : 1; left > 0; left--, place++) {
      sortedPosition[place] = position[index];
      if (DIMENSION > 1) sortedPosition[y + place] = position[y + index];
      if (DIMENSION > 2) sortedPosition[z + place] = position[z + index];
      sortedVelocity[place] = velocity[index];
      sortedVelocity[y + place] = velocity[y + index];
      sortedVelocity[z + place] = velocity[z + index];
      if (!AXISYMMETRIC) break;
    }
  }
}

/** Copies the first `count` particles to their places. */
export function scatter(count: i32): void {
  for (let start = 0; start < count; start += RUN) {
    if (start + LOOK_AHEAD + RUN < count) prefetch(start + LOOK_AHEAD);
    scatterRun(start, start + RUN < count ? start + RUN : count);
  }
}
