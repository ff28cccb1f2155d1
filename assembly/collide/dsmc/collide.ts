/**
 * DSMC: Bird's no-time-counter scheme for variable hard and soft spheres.
 *
 * A pair with the relative speed g collides at the rate w σ g / V. The bound on g is the diagonal
 * of the box around the cell's velocities, so cells need no memory from step to step.
 */
import { f64s, i32s, lowestBit, newF64s } from '../../base/platform';
import { setting } from '../../base/settings';
import { powerLaw } from '../../gas/power-law';
import { crossSectionFactor } from '../../gas/rates';
import { LANES, Setting, Table } from '../../layout/index';
import { molecules } from '../../particles/weights';
import { hasPairs, mostSwept } from './pair-table';
import { finishPairs, tryPairs } from './pairs.simd';
import { hasNoCandidates, siftCells } from './sift.simd';
import { velocitySpread } from './spread.simd';

/** The candidates that the last cell expected. Where they are many, no cell can be sifted out. */
const lately = newF64s(1);

function mostOf(spread: f64): f64 {
  return hasPairs() ? mostSwept(spread) : powerLaw(spread);
}

/** `lane` is its place among the cells that were last sifted, or −1. */
function collideCell(cell: i32, swept: f64, lane: i32): void {
  const start = i32s(Table.CellStart)[cell];
  const count = i32s(Table.CellStart)[cell + 1] - start;
  if (count < 2) return;
  const spread = velocitySpread(start, count);
  if (spread == 0) return;
  const most = mostOf(spread);
  const chance = ((molecules(cell) * swept) / f64s(Table.Volume)[cell]) * most;
  const expected = 0.5 * count * (count - 1) * chance;
  lately[0] = expected;
  if (lane >= 0 && hasNoCandidates(lane, expected)) return;
  tryPairs(cell, start, count, hasPairs() ? most : spread, expected);
}

/** Returns the number of collisions. */
export function collidePairs(firstCell: i32, endCell: i32): f64 {
  const start = i32s(Table.CellStart)[firstCell];
  const count = i32s(Table.CellStart)[endCell] - start;
  const swept = (hasPairs() ? 1.0 : crossSectionFactor()) * setting(Setting.TimeStep);
  let cell = firstCell;
  if (lately[0] < 1 && count > 1) {
    const most = setting(Setting.Weight) * swept * mostOf(velocitySpread(start, count));
    for (; cell + LANES <= endCell; cell += LANES) {
      for (let lanes = siftCells(cell, most); lanes != 0; lanes &= lanes - 1) {
        collideCell(cell + lowestBit(lanes), swept, lowestBit(lanes));
      }
    }
  }
  for (; cell < endCell; cell++) collideCell(cell, swept, -1);
  return finishPairs();
}
