/** `measure.ts` for small cells, four at a time. No lane reads another. */
import { tensorsAt } from '../../../base/algebra/tensor.simd';
import { all, minus, row, times } from '../../../base/lanes.simd';
import { F32s, f32s, f64s, I32s, newF32s } from '../../../base/platform';
import { intSetting, isWeighted, setting } from '../../../base/settings';
import { cells, compounds, moments, MOST_BATCHED_SPECIES } from '../../../gas/batch/cells.simd';
import { setCell, totals, writeRecords } from '../../../gas/batch/cells.simd';
import { setThetas } from '../../../gas/batch/thermal.simd';
import { findTransport } from '../../../gas/batch/transport.simd';
import { hasEnergy, rotates, speciesCount, vibrates } from '../../../gas/species';
import { Compound, LANES, Method, Moment, Setting, Table, VELOCITY } from '../../../layout/index';
import { isSampled } from '../../../particles/molecule';
import { runOf, runStarts } from '../../../particles/runs';
import { usualTheta } from '../../moving-average';
import { exchangeEnergies } from './exchange.simd';
import { poolSpecies, Summed, sumsOf } from './pool.simd';
import { sumModes, sumVelocities } from './sums.simd';

/** The sums of a cell with more would lose digits in f32. */
const MOST_PARTICLES = 1024;

/** A `Summed` record for each species and lane. The sums of an atom's modes stay 0. */
const records = newF32s(MOST_BATCHED_SPECIES * LANES * Summed.Size);
const usuals = newF32s(LANES);

/** Whether a cell with this many particles can be one of four. */
export function isMeasuredInFours(count: i32): bool {
  return (
    count > 1 &&
    count <= MOST_PARTICLES &&
    speciesCount() <= MOST_BATCHED_SPECIES &&
    (intSetting(Setting.Method) == Method.Cn || isSampled()) &&
    setting(Setting.PreviousTimeStep) > 0
  );
}

function firstOf(cell: i32): i32 {
  return runStarts()[runOf(cell, 0)];
}

function recordOf(lane: i32, species: i32): F32s {
  const at = (species * LANES + lane) * Summed.Size;
  return changetype<F32s>(changetype<usize>(records) + 4 * usize(at));
}

function sumRun(lane: i32, species: i32): void {
  const run = runOf(cells[lane], species);
  const start = runStarts()[run];
  const count = runStarts()[run + 1] - start;
  const record = recordOf(lane, species);
  const out = changetype<usize>(record);
  const first = firstOf(cells[lane]);
  const origin = select(start, first, count > 0);
  record[Summed.Origin] = f32s(VELOCITY)[origin];
  record[Summed.Origin + 1] = f32s(VELOCITY + 1)[origin];
  record[Summed.Origin + 2] = f32s(VELOCITY + 2)[origin];
  record[Summed.Count] = count;
  sumVelocities(start, count, out + 4 * Summed.Origin, out);
  if (hasEnergy(species)) sumModes(start, count, out + 4 * Summed.Modes);
}

function findRates(): void {
  const thermalCount = minus(totals(), all(1));
  const trace = tensorsAt(moments, Moment.Covariance).trace();
  let theta = f32x4.div(times(trace, totals()), times(all(3), thermalCount));
  const exchanges = (rotates() || vibrates()) && !isSampled();
  if (exchanges) {
    for (let lane = 0; lane < LANES; lane++) usuals[lane] = usualTheta(cells[lane]);
    theta = exchangeEnergies(theta, times(all(1.5), thermalCount), row(usuals, 0));
  }
  compounds[Compound.Theta] = theta;
  setThetas(theta);
  findTransport();
}

/**
 * Writes the records of these four cells, which need not differ. The rates of one without a
 * temperature are not numbers.
 */
export function measureFour(four: I32s): void {
  for (let lane = 0; lane < LANES; lane++) {
    setCell(lane, four[lane]);
    for (let species = 0; species < speciesCount(); species++) sumRun(lane, species);
  }
  for (let species = 0; species < speciesCount(); species++) {
    sumsOf(species).take(recordOf(0, species), Summed.Size);
  }
  poolSpecies();
  if (!isSampled() || isWeighted()) findRates();
  writeRecords();
  for (let lane = 0; lane < LANES; lane++) {
    const at = cells[lane] * Moment.Size + Moment.Velocity;
    for (let axis = 0; axis < 3; axis++) {
      const origin = sumsOf(0).lane(Summed.Origin + axis, lane);
      f64s(Table.Moments)[at + axis] = origin + moments.lane(Moment.Velocity + axis, lane);
    }
  }
}
