/**
 * `glide.ts` for the listed particles that `drift` has not moved, outside axisymmetric flow. Whether the
 * slabs clear a flight is hard to foresee, so each pass here runs without a branch on that, and hands a
 * shorter list to the next. A flight is a pair of vectors:
 *
 *     | x y z and the particle's index | its change of x y z, and 0 |
 */
import { all, lookUp, mad, minus, plus, row, spread, times } from '../base/lanes.simd';
import { toFloat, transposeTo, VECTOR } from '../base/lanes.simd';
import { addressOf, DIMENSION, F32s, f32s, i32s, newI32s } from '../base/platform';
import { intSetting, isPaced } from '../base/settings';
import { latticeExtent } from '../geometry/lattice';
import { locate } from '../geometry/locate';
import { MOST_HALVINGS } from '../geometry/sides';
import { GONE, LANES, POSITION, Setting, Slabs, Table, UNTRACED, VELOCITY } from '../layout/index';
import { writePosition } from '../particles/access';

/** So many particles are taken at a time. */
const MOST = 128;
const FLIGHT: usize = 2 * VECTOR;
const flights = heap.alloc(MOST * FLIGHT);

/** The addresses of flights: a list for each number of halvings, one to discard, and those that are clear. */
const DISCARDED = MOST_HALVINGS + 1;
const lists = newI32s((DISCARDED + 1) * MOST);
const lengths = newI32s(DISCARDED + 1);
const clear = newI32s(MOST + 1);

function startOf(indices: usize, axis: i32): v128 {
  return axis < DIMENSION ? lookUp(addressOf(POSITION + axis), indices) : all(0);
}

function changeOf(indices: usize, pace: v128, reach: F32s, axis: i32): v128 {
  if (axis >= DIMENSION) return all(0);
  const units = times(
    lookUp(addressOf(VELOCITY + axis), indices),
    times(pace, spread(reach, axis)),
  );
  return i32x4.trunc_sat_f32x4_s(f32x4.nearest(units));
}

function isOutside(start: v128, change: v128, axis: i32): v128 {
  return i32x4.ge_u(i32x4.add(start, change), i32x4.splat(latticeExtent(axis)));
}

function file(list: i32, flight: usize): void {
  lists[list * MOST + lengths[list]] = i32(flight);
  lengths[list] += 1;
}

/** Writes the flights of the four particles whose indices lie here, and files each by its length. */
function takeFour(indices: usize, reach: F32s, to: usize, isSpare: v128): void {
  const x = startOf(indices, 0);
  const y = startOf(indices, 1);
  const z = startOf(indices, 2);
  transposeTo(x, y, z, v128.load(indices), to, to + FLIGHT, to + 2 * FLIGHT, to + 3 * FLIGHT);
  const pace = isPaced() ? lookUp(addressOf(Table.Spare), indices) : all(1);
  const dx = changeOf(indices, pace, reach, 0);
  const dy = changeOf(indices, pace, reach, 1);
  const dz = changeOf(indices, pace, reach, 2);
  const next = to + VECTOR;
  transposeTo(dx, dy, dz, all(0), next, next + FLIGHT, next + 2 * FLIGHT, next + 3 * FLIGHT);

  let isLeft = v128.or(isSpare, v128.or(isOutside(x, dx, 0), isOutside(y, dy, 1)));
  if (DIMENSION > 2) isLeft = v128.or(isLeft, isOutside(z, dz, 2));
  isLeft = v128.or(isLeft, i32x4.ne(lookUp(addressOf(Table.Key), indices), i32x4.splat(UNTRACED)));
  const longest = v128.or(i32x4.abs(dx), v128.or(i32x4.abs(dy), i32x4.abs(dz)));
  const halfCells = i32x4.shr_u(v128.or(longest, isLeft), intSetting(Setting.Bits) - 1);
  // The halvings are the binary digits of that, which the exponent of twice it and one more tells.
  const odd = toFloat(i32x4.sub(i32x4.add(halfCells, halfCells), i32x4.splat(-1)));
  const digits = i32x4.sub(i32x4.shr_u(odd, 23), i32x4.splat(127));
  const list = i32x4.min_u(v128.or(digits, isLeft), i32x4.splat(DISCARDED));
  file(i32x4.extract_lane(list, 0), to);
  file(i32x4.extract_lane(list, 1), to + FLIGHT);
  file(i32x4.extract_lane(list, 2), to + 2 * FLIGHT);
  file(i32x4.extract_lane(list, 3), to + 3 * FLIGHT);
}

/** Along the normals of four slabs. */
function heightOf(at: i32, offset: v128): v128 {
  const slabs = f32s(Table.Slabs);
  const x = times(row(slabs, at + Slabs.Normal), v128.shuffle<f32>(offset, offset, 0, 0, 0, 0));
  const y = v128.shuffle<f32>(offset, offset, 1, 1, 1, 1);
  const inPlane = mad(row(slabs, at + Slabs.Normal + LANES), y, x);
  if (DIMENSION < 3) return inPlane;
  const z = v128.shuffle<f32>(offset, offset, 2, 2, 2, 2);
  return mad(row(slabs, at + Slabs.Normal + 2 * LANES), z, inPlane);
}

/** `isClear`, for the flights that are halved so often. Adds to the `count` in `clear`. */
function keepClear(halvings: i32, count: i32): i32 {
  const bits = intSetting(Setting.Bits);
  const within = i32x4.splat((1 << bits) - 1);
  const columns = intSetting(Setting.Cells);
  const rows = intSetting(Setting.Cells + 1);
  for (let at = halvings * MOST, end = at + lengths[halvings]; at < end; at++) {
    const flight = usize(lists[at]);
    const change = v128.load(flight, VECTOR);
    const bias = v128.and(i32x4.shr_s(change, 31), i32x4.splat((2 << halvings) - 1));
    const half = i32x4.shr_s(i32x4.add(change, bias), halvings + 1);
    let middle = i32x4.add(v128.load(flight), half);
    let misses = i32x4.splat(-1);
    for (let parts = 1 << halvings; parts > 0; parts--) {
      const cell = i32x4.shr_u(middle, bits);
      const layer = DIMENSION > 2 ? i32x4.extract_lane(cell, 2) * rows : 0;
      const index = i32x4.extract_lane(cell, 0) + (i32x4.extract_lane(cell, 1) + layer) * columns;
      const slabs = i32s(Table.CellSlabs)[index];
      const height = heightOf(slabs, toFloat(v128.and(middle, within)));
      const sweep = f32x4.abs(heightOf(slabs, toFloat(half)));
      const isAbove = f32x4.gt(minus(height, sweep), row(f32s(Table.Slabs), slabs + Slabs.High));
      const isBelow = f32x4.lt(plus(height, sweep), row(f32s(Table.Slabs), slabs + Slabs.Low));
      misses = v128.and(misses, v128.or(isAbove, isBelow));
      middle = i32x4.add(middle, i32x4.add(half, half));
    }
    clear[count] = i32(flight);
    count += (i32x4.bitmask(misses) + 1) >> LANES;
  }
  return count;
}

function land(flight: usize): void {
  const x = load<i32>(flight) + load<i32>(flight, VECTOR);
  const y = load<i32>(flight, 4) + load<i32>(flight, VECTOR + 4);
  const z = load<i32>(flight, 8) + load<i32>(flight, VECTOR + 8);
  const cell = locate(x, y, z);
  if (cell == GONE) return;
  writePosition(load<i32>(flight, 12), x, y, z);
  i32s(Table.Key)[load<i32>(flight, 12)] = cell;
}

/**
 * Takes those off Table.Unsettled that it brings to a cell of this partition, and returns how many are
 * left. `reach` has the lattice units flown per m/s.
 */
export function skim(listed: i32, reach: F32s): i32 {
  const unsettled = i32s(Table.Unsettled);
  for (let spare = listed; spare < listed + LANES; spare++) unsettled[spare] = 0;
  for (let first = 0; first < listed; first += MOST) {
    for (let list = 0; list <= DISCARDED; list++) lengths[list] = 0;
    for (let at = first, to = flights; at < min(first + MOST, listed); at += LANES) {
      const isSpare = i32x4.ge_s(i32x4(0, 1, 2, 3), i32x4.splat(listed - at));
      takeFour(addressOf(Table.Unsettled) + (usize(at) << 2), reach, to, isSpare);
      to += LANES * FLIGHT;
    }
    let count = 0;
    for (let halvings = 0; halvings < DISCARDED; halvings++) count = keepClear(halvings, count);
    for (let at = 0; at < count; at++) land(usize(clear[at]));
  }
  const firstCell = intSetting(Setting.FirstCell);
  const cells = u32(intSetting(Setting.EndCell) - firstCell);
  let left = 0;
  for (let at = 0; at < listed; at++) {
    const index = unsettled[at];
    unsettled[left] = index;
    left += i32(u32(i32s(Table.Key)[index] - firstCell) >= cells);
  }
  return left;
}
