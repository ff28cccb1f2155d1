/**
 * DSMC: Bird's no-time-counter scheme for variable hard and soft spheres.
 *
 * A pair with the relative speed g collides at the rate w σ g / V. The bound on g is the diagonal
 * of the box around the cell's velocities, so cells need no memory from step to step.
 */
import { f64s, i32s, newF64s, newI32s } from '../../base/platform';
import { isHybrid, isPaced, setting } from '../../base/settings';
import { pacedMolecules } from '../../base/steps';
import { powerLaw } from '../../gas/power-law';
import { crossSectionFactor } from '../../gas/rates';
import { MOST_PACE, Setting, Table } from '../../layout/index';
import { keepChosen } from '../hybrid/choice';
import { hasPairs, mostSwept } from './pair-table';
import { finishPairs, tryPairs } from './pairs.simd';
import { mayHaveCandidates, MOST_SIFTED, siftCells } from './sift.simd';
import { velocitySpread } from './spread.simd';

/** The candidates that the last cell expected. Where they are many, no cell can be sifted out. */
const lately = newF64s(1);

// For each cell that is listed.
const listed = newI32s(MOST_SIFTED);
const spreads = newF64s(MOST_SIFTED);
const bounds = newF64s(MOST_SIFTED);
const expectations = newF64s(MOST_SIFTED);

function mostOf(spread: f64): f64 {
  return hasPairs() ? mostSwept(spread) : powerLaw(spread);
}

function findSpreads(length: i32): void {
  const cellStart = i32s(Table.CellStart);
  for (let at = 0; at < length; at++) {
    const start = cellStart[listed[at]];
    const count = cellStart[listed[at] + 1] - start;
    spreads[at] = count < 2 ? 0 : velocitySpread(start, count);
  }
}

/** Keeps those of the listed cells that may have candidates. No branch depends on which they are. */
function findExpected(length: i32, swept: f64): i32 {
  const cellStart = i32s(Table.CellStart);
  let kept = 0;
  findSpreads(length);
  for (let at = 0; at < length; at++) {
    const cell = listed[at];
    const count = cellStart[cell + 1] - cellStart[cell];
    const spread = spreads[at];
    if (spread == 0) continue;
    const most = mostOf(spread);
    const chance = ((pacedMolecules(cell) * swept) / f64s(Table.Volume)[cell]) * most;
    const expected = 0.5 * count * (count - 1) * chance;
    listed[kept] = cell;
    bounds[kept] = hasPairs() ? most : spread;
    expectations[kept] = lately[0] = expected;
    kept += mayHaveCandidates(cell, expected) ? 1 : 0;
  }
  return kept;
}

/** Returns the number of collisions. */
export function collidePairs(firstCell: i32, endCell: i32): f64 {
  const cellStart = i32s(Table.CellStart);
  const all = cellStart[endCell] - cellStart[firstCell];
  const swept = (hasPairs() ? 1.0 : crossSectionFactor()) * setting(Setting.TimeStep);
  let most = Infinity;
  if (lately[0] < 1 && all > 1) {
    most = setting(Setting.Weight) * swept * mostOf(velocitySpread(cellStart[firstCell], all));
    if (isPaced()) most *= MOST_PACE;
  }
  for (let first = firstCell; first < endCell; first += MOST_SIFTED) {
    const end = first + MOST_SIFTED < endCell ? first + MOST_SIFTED : endCell;
    const sifted = siftCells(first, end, most, listed);
    const length = findExpected(isHybrid() ? keepChosen(listed, sifted, true) : sifted, swept);
    for (let at = 0; at < length; at++) {
      const cell = listed[at];
      const count = cellStart[cell + 1] - cellStart[cell];
      tryPairs(cell, cellStart[cell], count, bounds[at], expectations[at]);
    }
  }
  return finishPairs();
}
