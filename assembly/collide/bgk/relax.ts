/**
 * BGK relaxation. In each cell, the integrator's rule says with which probability a particle is
 * redrawn and from what. The draws lie around the velocity and temperature interpolated to the
 * particle, and the cell keeps its momentum and energy.
 */
import { startLanes } from '../../base/draws.simd';
import { copyNumbers, f32s, i32s, newI32s } from '../../base/platform';
import { Purpose } from '../../base/random';
import { intSetting, isHybrid } from '../../base/settings';
import { isCompound } from '../../gas/species';
import { Interpolation, Local, Setting, Table } from '../../layout/index';
import { keepChosen } from '../hybrid/choice';
import { joinBatches } from './batch/intake.simd';
import { finishBatches } from './batch/queue.simd';
import { finishCompounds, joinCompounds } from './compound/batch/batch.simd';
import { relaxCompound } from './compound/relax';
import { shiftAndScale } from './conserve';
import { chooseDonors } from './donors';
import { drawFromTarget } from './draw';
import { fetchCells } from './fetch.simd';
import { findRule, mostProbabilityPerRate, rule } from './integrators';
import { keepSome } from './keep.simd';
import { MOST_LISTED } from './limits';
import { isMatched, redrawMatched } from './matched/sampler';
import { MOST_SPARSE_PROBABILITY, redrawFew } from './sparse';
import { listCells } from './survey.simd';

const listed = newI32s(MOST_LISTED);

function redrawByRejection(cell: i32, start: i32, count: i32, shifted: bool): void {
  drawFromTarget(cell, start, count, count, shifted);
  const draws = f32s(Table.Draws);
  if (keepSome(draws, start, count, shifted)) shiftAndScale(draws, cell, start, count);
}

/** Once a step, the blend of `moving-average.ts` becomes the mean. Measuring again changes nothing. */
function keepAverages(firstCell: i32, endCell: i32): void {
  const averages = f32s(Table.MovingAverages);
  copyNumbers(f32s(Table.Locals), averages, firstCell * Local.Size, endCell * Local.Size);
}

function relaxCell(cell: i32, shifted: bool): void {
  const start = i32s(Table.CellStart)[cell];
  const count = i32s(Table.CellStart)[cell + 1] - start;
  findRule(cell);
  startLanes(Purpose.Relax, cell);
  if (isCompound()) {
    if (shifted || !joinCompounds(cell, count)) relaxCompound(cell, shifted);
    return;
  }
  if (shifted) chooseDonors(cell, start, count);
  if (isMatched(count)) {
    redrawMatched(cell, start, count, rule.stress, rule.heatFlux, shifted);
  } else if (!shifted && rule.probability <= MOST_SPARSE_PROBABILITY) {
    redrawFew(cell, start, count);
  } else {
    redrawByRejection(cell, start, count, shifted);
  }
}

export function relax(firstCell: i32, endCell: i32): void {
  const shifted = intSetting(Setting.Interpolation) == Interpolation.Stochastic;
  if (intSetting(Setting.Interpolation) == Interpolation.Steady) keepAverages(firstCell, endCell);
  // A donor's P is not the cell's, and a compound gas changes even where nothing is redrawn.
  const perRate = shifted || isCompound() ? Infinity : mostProbabilityPerRate();
  for (let first = firstCell; first < endCell; first += MOST_LISTED) {
    const end = first + MOST_LISTED < endCell ? first + MOST_LISTED : endCell;
    let length = listCells(first, end, perRate, listed);
    if (isHybrid()) length = keepChosen(listed, length, false);
    fetchCells(listed, length);
    if (!shifted && !isCompound()) length = joinBatches(listed, length);
    for (let at = 0; at < length; at++) relaxCell(listed[at], shifted);
  }
  finishBatches();
  finishCompounds();
}
