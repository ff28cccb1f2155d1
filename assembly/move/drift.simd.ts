/**
 * x += v Δt for the particles whose flight is clear of faces and bodies, which get their new cell as
 * their key. The others stay as they are, with the key UNTRACED. They are listed in Table.Unsettled,
 * and so are those that moved but whose cell the lookup grid does not tell, or is another partition's.
 */
import { all, lookUp, mad, minus, particleAt, plus } from '../base/lanes.simd';
import { spread, times, toFloat, VECTOR } from '../base/lanes.simd';
import { listLanes } from '../base/lists.simd';
import { addressOf, AXISYMMETRIC, DIMENSION, i32s, newF32s } from '../base/platform';
import { newRows } from '../base/rows.simd';
import { intSetting, isPaced, setting } from '../base/settings';
import { hasBodies } from '../geometry/cast';
import { latticeExtent } from '../geometry/lattice';
import { mayMeet, prepareVoxels } from '../geometry/near.simd';
import { LANES, POSITION, Setting, Table, VELOCITY } from '../layout/index';
import { restoreOverrun, saveOverrun } from '../particles/overrun.simd';
import { skim } from './skim.simd';

/** Whether `drift` also moves the particles that can glide. */
export const DRIFT_GLIDES: bool = !AXISYMMETRIC;

/** Lattice units flown per m/s along each axis; then the radius of lattice position 0. */
const reach = newF32s(4);
const INNER_RADIUS = 3;

/** For each axis the last lattice position; then two rows for this partition's cells, and two strides. */
const constants = newRows(7);
const OWN = 3;
const STRIDES = 5;

export function prepareDrift(): void {
  for (let axis = 0; axis < DIMENSION; axis++) {
    reach[axis] = setting(Setting.TimeStep) / setting(Setting.Unit + axis);
    constants[axis] = i32x4.splat(latticeExtent(axis) - 1);
  }
  prepareVoxels();
  reach[INNER_RADIUS] = setting(Setting.Min + 1) / setting(Setting.Unit + 1) + 0.5;
}

function fourOf(table: Table, at: usize): v128 {
  return v128.load(addressOf(table) + at);
}

function flight(at: usize, pace: v128, component: i32, axis: i32): v128 {
  return times(fourOf(VELOCITY + component, at), times(pace, spread(reach, axis)));
}

/** A saturated flight lands outside the domain, even after the sum wraps round. */
function advance(position: v128, distance: v128): v128 {
  return i32x4.add(position, i32x4.trunc_sat_f32x4_s(f32x4.nearest(distance)));
}

/** Negative outside the domain. */
function beyond(position: v128, axis: i32): v128 {
  return v128.or(position, i32x4.sub(constants[axis], position));
}

function storeUnless(stays: v128, table: Table, at: usize, old: v128, value: v128): void {
  v128.store(addressOf(table) + at, v128.bitselect(old, value, stays));
}

/** Leaves each particle's place in the lookup grid as its key, or −1 if it has not moved. */
function fly(start: i32, end: i32): void {
  const bits = intSetting(Setting.LookupBits);
  const columns = intSetting(Setting.LookupCells);
  constants[STRIDES] = i32x4.splat(columns);
  constants[STRIDES + 1] = i32x4.splat(columns * intSetting(Setting.LookupCells + 1));
  const isAmongBodies = hasBodies();
  const hasPaces = isPaced();
  saveOverrun(POSITION, DIMENSION, end);
  if (AXISYMMETRIC) saveOverrun(VELOCITY, 3, end);
  for (let at = usize(start) << 2, last = usize(end) << 2; at < last; at += VECTOR) {
    const fromX = fourOf(POSITION, at);
    const fromY = DIMENSION > 1 ? fourOf(POSITION + 1, at) : all(0);
    const fromZ = DIMENSION > 2 ? fourOf(POSITION + 2, at) : all(0);
    const pace = hasPaces ? fourOf(Table.Spare, at) : all(1);
    const x = advance(fromX, flight(at, pace, 0, 0));
    let y = DIMENSION > 1 ? advance(fromY, flight(at, pace, 1, 1)) : all(0);
    const z = DIMENSION > 2 ? advance(fromZ, flight(at, pace, 2, 2)) : all(0);
    let traced = beyond(x, 0);
    if (DIMENSION > 1) traced = v128.or(traced, beyond(y, 1));
    if (DIMENSION > 2) traced = v128.or(traced, beyond(z, 2));
    if (AXISYMMETRIC) {
      // The radius stays between its two ends and the straight part of its change.
      const lowest = i32x4.min_s(fromY, y);
      const straight = flight(at, pace, 1, 1);
      const across = flight(at, pace, 2, 1);
      const outward = plus(plus(toFloat(fromY), spread(reach, INNER_RADIUS)), straight);
      const radius = f32x4.sqrt(mad(outward, outward, times(across, across)));
      y = advance(fromY, plus(straight, f32x4.div(times(across, across), plus(radius, outward))));
      traced = i32x4.shr_s(v128.or(traced, v128.or(beyond(y, 1), f32x4.le(outward, all(0)))), 31);
      if (isAmongBodies) traced = mayMeet(traced, fromX, x, lowest, i32x4.max_s(fromY, y), z, z);
      const cosine = f32x4.div(outward, radius);
      const sine = f32x4.div(across, radius);
      const vy = fourOf(VELOCITY + 1, at);
      const vz = fourOf(VELOCITY + 2, at);
      storeUnless(traced, VELOCITY + 1, at, vy, mad(cosine, vy, times(sine, vz)));
      storeUnless(traced, VELOCITY + 2, at, vz, minus(times(cosine, vz), times(sine, vy)));
    } else {
      traced = i32x4.shr_s(traced, 31);
      if (isAmongBodies) traced = mayMeet(traced, fromX, x, fromY, y, fromZ, z);
    }
    storeUnless(traced, POSITION, at, fromX, x);
    if (DIMENSION > 1) storeUnless(traced, POSITION + 1, at, fromY, y);
    if (DIMENSION > 2) storeUnless(traced, POSITION + 2, at, fromZ, z);

    let place = i32x4.shr_u(x, bits);
    if (DIMENSION > 1)
      place = i32x4.add(place, i32x4.mul(i32x4.shr_u(y, bits), constants[STRIDES]));
    if (DIMENSION > 2)
      place = i32x4.add(place, i32x4.mul(i32x4.shr_u(z, bits), constants[STRIDES + 1]));
    v128.store(addressOf(Table.Key) + at, v128.or(traced, place));
  }
  restoreOverrun(POSITION, DIMENSION, end);
  if (AXISYMMETRIC) restoreOverrun(VELOCITY, 3, end);
}

/** Returns how many particles it has listed. */
export function drift(start: i32, end: i32): i32 {
  fly(start, end);
  const lookup = addressOf(Table.Lookup);
  const first = intSetting(Setting.FirstCell);
  // With the sign bit turned, one comparison tells whether a cell is this partition's.
  constants[OWN] = i32x4.splat(first ^ i32.MIN_VALUE);
  constants[OWN + 1] = i32x4.splat((intSetting(Setting.EndCell) - 1 - first) ^ i32.MIN_VALUE);
  const unsettled = i32s(Table.Unsettled);
  let listed = 0;
  for (let index = start, key = particleAt(Table.Key, start); index < end; key += VECTOR) {
    const entries = lookUp(lookup, key);
    const stayed = i32x4.shr_s(v128.load(key), 31);
    // Only Node.Cell has both of the low bits clear, so any other entry turns into no cell's number.
    const turned = v128.or(i32x4.shr_u(entries, 2), i32x4.shl(entries, 30));
    // −1, twice over, is UNTRACED.
    const cells = i32x4.add(v128.or(turned, stayed), stayed);
    v128.store(key, cells);
    const lanes = i32x4.bitmask(i32x4.gt_s(i32x4.sub(cells, constants[OWN]), constants[OWN + 1]));
    if (lanes != 0) listed = listLanes(unsettled, listed, index, lanes);
    index += LANES;
  }
  while (listed > 0 && unsettled[listed - 1] >= end) listed--;
  return DRIFT_GLIDES && hasBodies() && listed > 0 ? skim(listed, reach) : listed;
}
