/**
 * A stable counting sort of the particles by key: `countByCell`, take the `prefixSum` of the cells,
 * `findDestinations`, `permute` each component, and `clone`. Where weights differ each is taken as
 * often as its new cell's weight asks. In a mixture the keys become those of `runs.ts`.
 *
 * One component at a time needs only one spare table, and keeps what it writes to in the cache.
 */
import { f32s, I32s, i32s, newI32s, toInt } from '../base/platform';
import { intSetting, isWeighted } from '../base/settings';
import { speciesCount } from '../gas/species';
import { GONE, Setting, SPECIES, Table } from '../layout/index';
import { componentAt } from './access';
import { speciesAt } from './molecule';
import { runOf, runStarts } from './runs';
import { addCellStarts } from './sort.simd';
import { resample } from './weights';

/** The length of Table.Resampled. */
const resampled = newI32s(1);

/** Gives a particle the next place in a cell or a run, and keeps room for so many copies. */
function arrive(arrivals: I32s, places: I32s, index: i32, run: i32, copies: i32): void {
  const place = arrivals[run];
  places[index] = place;
  arrivals[run] = place + copies;
}

function countSimply(start: i32, end: i32): void {
  const keys = i32s(Table.Key);
  const places = i32s(Table.Place);
  const arrivals = i32s(Table.Arrivals);
  for (let index = start; index < end; index++) {
    if (keys[index] != GONE) arrive(arrivals, places, index, keys[index], 1);
  }
}

/** Stops at the first particle that has flown with another weight than its new cell's, and returns its index. */
function countAlike(start: i32, end: i32): i32 {
  const keys = i32s(Table.Key);
  const places = i32s(Table.Place);
  const arrivals = i32s(Table.Arrivals);
  const runsACell = speciesCount();
  const mayDiffer = isWeighted();
  // The weights are compared by their bits.
  const flown = i32s(mayDiffer ? Table.FlownWeight : Table.Key);
  const own = i32s(mayDiffer ? Table.FluxWeights : Table.Key);
  for (let index = start; index < end; index++) {
    let run = keys[index];
    if (run == GONE) continue;
    if (mayDiffer && flown[index] != own[run]) return index;
    if (runsACell > 1) keys[index] = run = run * runsACell + i32s(SPECIES)[index];
    arrive(arrivals, places, index, run, 1);
  }
  return end;
}

function countCopies(index: i32): void {
  const cell = i32s(Table.Key)[index];
  const run = runOf(cell, speciesAt(index));
  const copies = resample(index, cell);
  i32s(Table.Key)[index] = run;
  arrive(i32s(Table.Arrivals), i32s(Table.Place), index, run, copies);
  f32s(Table.FlownWeight)[index] = copies;
  i32s(Table.Resampled)[resampled[0]] = index;
  resampled[0] += copies == 1 ? 0 : 1;
}

/** Gives each of these particles the next place in its cell. */
export function countByCell(start: i32, end: i32): void {
  if (!isWeighted() && speciesCount() == 1) {
    countSimply(start, end);
    return;
  }
  for (let index = countAlike(start, end); index < end; index = countAlike(index + 1, end)) {
    countCopies(index);
  }
}

/** Turns the arrivals into each cell's start, and returns the count of the fullest cell. */
export function prefixSum(firstCell: i32, endCell: i32): i32 {
  const arrivals = i32s(Table.Arrivals);
  const cellStart = i32s(Table.CellStart);
  const starts = runStarts();
  const runsACell = speciesCount();
  let total = 0;
  let fullest = 0;
  let run = firstCell * runsACell;
  for (let cell = firstCell; cell < endCell; cell++) {
    const start = total;
    cellStart[cell] = start;
    for (const end = run + runsACell; run < end; run++) {
      starts[run] = total;
      total += arrivals[run];
      arrivals[run] = 0;
    }
    if (total - start > fullest) fullest = total - start;
  }
  cellStart[endCell] = total;
  starts[run] = total;
  return fullest;
}

function copiesOf(index: i32): i32 {
  return toInt(f32s(Table.FlownWeight)[index]);
}

/**
 * Turns the first `count` places in cells into places among all. Particles that are gone get
 * `total`, which is past the last. Leaves those with clones in Table.Resampled, and returns their number.
 */
export function findDestinations(count: i32, total: i32): i32 {
  addCellStarts(count, total);
  let parents = 0;
  for (let at = 0; at < resampled[0]; at++) {
    const index = i32s(Table.Resampled)[at];
    if (copiesOf(index) == 0) i32s(Table.Place)[index] = total;
    else i32s(Table.Resampled)[parents++] = index;
  }
  resampled[0] = 0;
  return parents;
}

/** Fills the places after each of the sorted particles that `findDestinations` has listed. */
export function clone(listed: i32): void {
  for (let component = 0; component < intSetting(Setting.ComponentCount); component++) {
    const words = componentAt(component);
    for (let at = 0; at < listed; at++) {
      const parent = i32s(Table.Resampled)[at];
      const place = i32s(Table.Place)[parent];
      const copies = copiesOf(parent);
      for (let copy = 1; copy < copies; copy++) words[place + copy] = words[place];
    }
  }
}
