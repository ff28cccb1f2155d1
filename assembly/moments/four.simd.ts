/**
 * `measure.ts` and `moving-average.ts`, which explain it, for four cells of a simple gas that follow one
 * another. Their particles are summed cell by cell, and the algebra then has a cell in each lane.
 */
import { addLanes, all, choose, gapTo, isAbove, lastLanes, mad, minus } from '../base/lanes.simd';
import { particleAt, plus, row, setRow, square, times, toFloat } from '../base/lanes.simd';
import { transpose, VECTOR, vectorsFor } from '../base/lanes.simd';
import { DIMENSION, F32s, f32s, f64s, i32s, newI32s } from '../base/platform';
import { newRows, Rows } from '../base/rows.simd';
import { intSetting, setting } from '../base/settings';
import { pacedMolecules } from '../base/steps';
import { powerLaws } from '../gas/power-law.simd';
import { rateFactor } from '../gas/rates';
import {
  Box,
  Interpolation,
  LANES,
  Local,
  Moment,
  Setting,
  Table,
  VELOCITY,
} from '../layout/index';
import { CROSSINGS, LEAST_VARIANCE, SHARE_OF_RUN } from './limits';
import { stepsOf } from './profiles.simd';
import { Power } from './sample';

/** More particles than this are too many for sums in f32. */
const MOST_PARTICLES = 1024;
const SUMS = 12;

const cells = newI32s(LANES);
/** For each cell, its `Power` sums up to the third, with a share of the particles in each lane. */
const parts = newRows(SUMS * LANES);
/** The velocities of the cells' first particles. */
const origins = newRows(3);
const moments = newRows(Moment.Size);
/** A `Local` record for each cell. */
const locals = newRows(LANES);
/** Scratch, and then the share of each cell's moving average that is kept. */
const kept = newRows(LANES);

function sumCell(lane: i32, start: i32, count: i32): void {
  const toY = gapTo(VELOCITY, 1);
  const toZ = gapTo(VELOCITY, 2);
  const first = particleAt(VELOCITY, start);
  const present = count > 0 ? lastLanes(count) : all(0);
  const last = first + (max<usize>(vectorsFor(count), 1) - 1) * VECTOR;
  v128.store32_lane(origins.address(0) + 4 * lane, v128.load32_splat(first), 0);
  v128.store32_lane(origins.address(1) + 4 * lane, v128.load32_splat(first + toY), 0);
  v128.store32_lane(origins.address(2) + 4 * lane, v128.load32_splat(first + toZ), 0);
  let sumX = v128.and(present, minus(v128.load(last), v128.load32_splat(first)));
  let sumY = v128.and(present, minus(v128.load(last + toY), v128.load32_splat(first + toY)));
  let sumZ = v128.and(present, minus(v128.load(last + toZ), v128.load32_splat(first + toZ)));
  let xx = times(sumX, sumX);
  let yy = times(sumY, sumY);
  let zz = times(sumZ, sumZ);
  let xy = times(sumX, sumY);
  let xz = times(sumX, sumZ);
  let yz = times(sumY, sumZ);
  let thirdZ = plus(xx, plus(yy, zz));
  let thirdX = times(sumX, thirdZ);
  let thirdY = times(sumY, thirdZ);
  thirdZ = times(sumZ, thirdZ);
  for (let at = first; at < last; at += VECTOR) {
    const x = minus(v128.load(at), v128.load32_splat(first));
    const y = minus(v128.load(at + toY), v128.load32_splat(first + toY));
    const z = minus(v128.load(at + toZ), v128.load32_splat(first + toZ));
    const vv = square(x, y, z);
    sumX = plus(sumX, x);
    sumY = plus(sumY, y);
    sumZ = plus(sumZ, z);
    xx = mad(x, x, xx);
    yy = mad(y, y, yy);
    zz = mad(z, z, zz);
    xy = mad(x, y, xy);
    xz = mad(x, z, xz);
    yz = mad(y, z, yz);
    thirdX = mad(x, vv, thirdX);
    thirdY = mad(y, vv, thirdY);
    thirdZ = mad(z, vv, thirdZ);
  }
  const sums = parts.from(SUMS * lane);
  setThree(sums, Power.First, sumX, sumY, sumZ);
  setThree(sums, Power.Third, thirdX, thirdY, thirdZ);
  setThree(sums, Power.Second, xx, yy, zz);
  setThree(sums, Power.Second + 3, xy, xz, yz);
}

function setThree(rows: Rows, first: i32, x: v128, y: v128, z: v128): void {
  rows[first] = x;
  rows[first + 1] = y;
  rows[first + 2] = z;
}

/** Fills in `moments` about the origins, but for the rate. It divides, as 1/N would be rounded one way. */
function centre(count: v128): void {
  const divisor = f32x4.pmax(count, all(1));
  for (let sum = 0; sum < SUMS; sum++) {
    const shares = parts.from(sum);
    const total = addLanes(shares[0], shares[SUMS], shares[2 * SUMS], shares[3 * SUMS]);
    shares[0] = f32x4.div(total, divisor);
  }
  const x = parts[Power.First];
  const y = parts[Power.First + 1];
  const z = parts[Power.First + 2];
  const second = parts.from(Power.Second);
  const trace = plus(second[0], plus(second[1], second[2]));
  const xx = minus(second[0], times(x, x));
  const yy = minus(second[1], times(y, y));
  const zz = minus(second[2], times(z, z));
  const xy = minus(second[3], times(x, y));
  const xz = minus(second[4], times(x, z));
  const yz = minus(second[5], times(y, z));
  moments[Moment.Count] = count;
  setThree(moments, Moment.Velocity, x, y, z);
  setThree(moments, Moment.Covariance, xx, yy, zz);
  setThree(moments, Moment.Covariance + 3, xy, xz, yz);
  setFlux(0, times(x, trace), mad(xx, x, mad(xy, y, times(xz, z))));
  setFlux(1, times(y, trace), mad(xy, x, mad(yy, y, times(yz, z))));
  setFlux(2, times(z, trace), mad(xz, x, mad(yz, y, times(zz, z))));
}

function setFlux(axis: i32, convected: v128, carried: v128): void {
  const third = minus(parts[Power.Third + axis], convected);
  moments[Moment.HeatFlux + axis] = minus(times(all(0.5), third), carried);
}

/** Fills in `locals`, and returns their θ. */
function findLocals(count: v128, theta: v128): v128 {
  const x = plus(origins[0], moments[Moment.Velocity]);
  const y = plus(origins[1], moments[Moment.Velocity + 1]);
  const z = plus(origins[2], moments[Moment.Velocity + 2]);
  const isWarm = f32x4.gt(theta, times(all(LEAST_VARIANCE), square(x, y, z)));
  const unbiased = v128.and(isWarm, f32x4.div(times(theta, count), minus(count, all(1))));
  const present = isAbove(count, 0);
  const asTable = changetype<F32s>(locals);
  transpose(v128.and(present, x), v128.and(present, y), v128.and(present, z), unbiased, asTable, 0);
  return unbiased;
}

function factorOf(lane: i32): f32 {
  return f32((rateFactor() * pacedMolecules(cells[lane])) / f64s(Table.Volume)[cells[lane]]);
}

function findRates(count: v128, theta: v128): void {
  const factors = f32x4(factorOf(0), factorOf(1), factorOf(2), factorOf(3));
  moments[Moment.Rate] = v128.and(
    isAbove(theta, 0),
    times(times(factors, count), powerLaws(theta)),
  );
}

function widthsOf(lane: i32): v128 {
  const box = particleAt(Table.CellBox, cells[lane] * Box.Size);
  return toFloat(i32x4.sub(v128.load(box, 4 * Box.High), v128.load(box, 4 * Box.Low)));
}

function findKept(theta: v128): void {
  const averages = f32s(Table.MovingAverages);
  transpose(widthsOf(0), widthsOf(1), widthsOf(2), widthsOf(3), changetype<F32s>(kept), 0);
  let widest = all(0);
  for (let axis = 0; axis < DIMENSION; axis++) {
    widest = f32x4.pmax(widest, times(kept[axis], all(CROSSINGS * setting(Setting.Unit + axis))));
  }
  const low = v128.shuffle<f32>(localOf(averages, 0), localOf(averages, 1), 3, 7, 3, 7);
  const high = v128.shuffle<f32>(localOf(averages, 2), localOf(averages, 3), 3, 7, 3, 7);
  const before = v128.shuffle<f64>(low, high, 0, 2);
  const flight = times(f32x4.sqrt(before), stepsOf(cells));
  const least = all(1 / (SHARE_OF_RUN * setting(Setting.Step)));
  const share = f32x4.pmin(all(1), f32x4.pmax(least, f32x4.div(flight, widest)));
  kept[0] = v128.and(isAbove(before, 0), choose(isAbove(theta, 0), minus(all(1), share), all(1)));
}

function localOf(table: F32s, lane: i32): v128 {
  return row(table, cells[lane] * Local.Size);
}

function finishCell(lane: i32, isBlended: bool): void {
  const cell = cells[lane];
  const record = f64s(Table.Moments);
  const at = cell * Moment.Size;
  const count = i32s(Table.CellStart)[cell + 1] - i32s(Table.CellStart)[cell];
  if (count > 0) {
    record[at + Moment.Velocity] += origins.lane(0, lane);
    record[at + Moment.Velocity + 1] += origins.lane(1, lane);
    record[at + Moment.Velocity + 2] += origins.lane(2, lane);
  }
  let local = locals[lane];
  if (isBlended) {
    const share = v128.load32_splat(kept.address(0) + 4 * lane);
    const before = localOf(f32s(Table.MovingAverages), lane);
    local = mad(share, before, times(minus(all(1), share), local));
  }
  setRow(f32s(Table.Locals), cell * Local.Size, local);
}

/**
 * Measures and blends four cells, or as many as there are. Returns a bit for each that must be measured
 * alone after all: one that is too full, or whose velocities are not numbers.
 */
export function measureNextFour(firstCell: i32, endCell: i32): i32 {
  const cellStart = i32s(Table.CellStart);
  let counts = all(0);
  for (let lane = 0; lane < LANES; lane++) {
    const cell = min(firstCell + lane, endCell - 1);
    const count = cellStart[cell + 1] - cellStart[cell];
    cells[lane] = cell;
    counts = v128.shuffle<i32>(counts, i32x4.splat(count), 1, 2, 3, 4);
    sumCell(lane, cellStart[cell], count > MOST_PARTICLES ? 0 : count);
  }
  const count = toFloat(counts);
  centre(count);
  const covariance = moments.from(Moment.Covariance);
  const theta = times(plus(covariance[0], plus(covariance[1], covariance[2])), all(1.0 / 3));
  const unbiased = findLocals(count, theta);
  const isBlended = intSetting(Setting.Interpolation) == Interpolation.Steady;
  if (isBlended) findKept(unbiased);
  findRates(count, unbiased);
  moments.write(f64s(Table.Moments), cells, Moment.Size, 0, Moment.Size);
  for (let cell = firstCell; cell <= cells[LANES - 1]; cell++)
    finishCell(cell - firstCell, isBlended);
  const isSound = f32x4.lt(theta, all(Infinity));
  return i32x4.bitmask(v128.or(isAbove(count, MOST_PARTICLES), v128.not(isSound)));
}
