/** Each cell's moments. They are summed about its first particle, so that Mach 22 loses no digits. */
import { Vector } from '../base/algebra/vector';
import { DIMENSION, f32s, f64s, i32s, newI32s } from '../base/platform';
import { intSetting } from '../base/settings';
import { pacedMolecules } from '../base/steps';
import { relaxationRate } from '../gas/rates';
import { isCompound } from '../gas/species';
import { Compound, Interpolation, LANES, Local, Moment, Setting, Table } from '../layout/index';
import { readVelocity } from '../particles/access';
import { isMeasuredInFours, measureFour } from './compound/batch/measure.simd';
import { findRates, measureRuns, ofCompound } from './compound/measure';
import { measureNextFour } from './four.simd';
import { LEAST_VARIANCE } from './limits';
import { blendWithAverage } from './moving-average';
import { sample } from './sample';
import { sumParticles } from './sums.simd';

const origin = new Vector();
/** Cells of a compound gas that are to be measured together. */
const waiting = newI32s(LANES);

export function cellTheta(cell: i32): f64 {
  const moments = f64s(Table.Moments);
  const at = cell * Moment.Size + Moment.Covariance;
  return (moments[at] + moments[at + 1] + moments[at + 2]) * (1.0 / 3);
}

export function unbiasedTheta(cell: i32, count: i32): f64 {
  return (cellTheta(cell) * count) / (count - 1);
}

/** Copies what neighbours interpolate from the cell's moments, with θ times the given factor. */
export function noteLocalState(cell: i32, factor: f64): void {
  const moments = f64s(Table.Moments);
  const locals = f32s(Table.Locals);
  const from = cell * Moment.Size + Moment.Velocity;
  const to = cell * Local.Size;
  locals[to + Local.Velocity] = moments[from];
  locals[to + Local.Velocity + 1] = moments[from + 1];
  locals[to + Local.Velocity + 2] = moments[from + 2];
  locals[to + Local.Theta] = factor * cellTheta(cell);
}

function measureSimple(cell: i32, start: i32, count: i32): void {
  const moments = f64s(Table.Moments);
  const at = cell * Moment.Size;
  readVelocity(start, origin);
  sumParticles(start, count);
  sample.measure(count);
  origin.add(sample.mean, 1);
  origin.write(moments, at + Moment.Velocity);
  sample.covariance.write(moments, at + Moment.Covariance);
  sample.heatFlux.write(moments, at + Moment.HeatFlux);
}

function hasTemperature(cell: i32): bool {
  origin.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  return cellTheta(cell) > LEAST_VARIANCE * origin.dot(origin);
}

function leaveCold(cell: i32): void {
  f64s(Table.Moments)[cell * Moment.Size + Moment.Rate] = 0;
  f32s(Table.Locals)[cell * Local.Size + Local.Theta] = 0;
}

function countIn(cell: i32): i32 {
  return i32s(Table.CellStart)[cell + 1] - i32s(Table.CellStart)[cell];
}

function measureCell(cell: i32): void {
  const count = countIn(cell);
  const moments = f64s(Table.Moments);
  const at = cell * Moment.Size;
  moments[at + Moment.Count] = count;
  leaveCold(cell);
  if (count == 0) return;

  if (isCompound()) measureRuns(cell, origin);
  else measureSimple(cell, i32s(Table.CellStart)[cell], count);

  const theta = cellTheta(cell);
  if (count == 1 || !hasTemperature(cell)) return;
  if (isCompound()) {
    moments[at + Moment.Rate] = findRates(cell, theta);
    noteLocalState(cell, ofCompound(cell, Compound.Theta) / theta);
    return;
  }
  const volume = f64s(Table.Volume)[cell];
  const unbiasing = count / (count - 1.0);
  noteLocalState(cell, unbiasing);
  moments[at + Moment.Rate] = relaxationRate(
    pacedMolecules(cell),
    count,
    volume,
    unbiasing * theta,
  );
}

/** Measures the first so many of the cells that are `waiting`. */
function measureWaiting(count: i32): void {
  for (let lane = count; lane < LANES; lane++) waiting[lane] = waiting[0];
  measureFour(waiting);
  for (let lane = 0; lane < count; lane++) {
    const cell = waiting[lane];
    if (!hasTemperature(cell)) leaveCold(cell);
    else noteLocalState(cell, ofCompound(cell, Compound.Theta) / cellTheta(cell));
  }
}

/** Ends the measuring of one cell. False if its velocities are not numbers. */
function conclude(cell: i32): bool {
  if (intSetting(Setting.Interpolation) == Interpolation.Steady) blendWithAverage(cell);
  return countIn(cell) == 0 || cellTheta(cell) < Infinity;
}

/** A line has few cells with many particles each, and gains nothing from taking four at once. */
function measureSimpleGas(firstCell: i32, endCell: i32): i32 {
  for (let first = firstCell; first < endCell; first += LANES) {
    let alone = DIMENSION > 1 ? measureNextFour(first, endCell) : -1;
    for (
      let cell = first;
      alone != 0 && cell < first + LANES && cell < endCell;
      cell++, alone >>= 1
    ) {
      if ((alone & 1) == 0) continue;
      measureCell(cell);
      if (!conclude(cell)) return cell;
    }
  }
  return -1;
}

/** Returns the first cell whose velocities are not numbers, or else -1. */
export function measure(firstCell: i32, endCell: i32): i32 {
  if (!isCompound()) return measureSimpleGas(firstCell, endCell);
  let lane = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    if (isMeasuredInFours(countIn(cell))) waiting[lane++] = cell;
    else measureCell(cell);
    if (lane == LANES) measureWaiting(lane);
    lane &= LANES - 1;
  }
  if (lane > 0) measureWaiting(lane);
  for (let cell = firstCell; cell < endCell; cell++) {
    if (!conclude(cell)) return cell;
  }
  return -1;
}
