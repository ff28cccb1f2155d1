/**
 * x += v Δt for the particles that end within their cell's free box, which get their new cell as
 * their key. The others stay as they are, with the key UNTRACED. They are listed in Table.Unsettled,
 * and so are those that moved but whose cell the lookup grid does not tell, or is another partition's.
 */
import { all, gapTo, lookUp, mad, minus, particleAt, plus } from '../base/lanes.simd';
import { row, setRow, spread, times, toFloat, VECTOR, vectorsFor } from '../base/lanes.simd';
import { addressOf, AXISYMMETRIC, DIMENSION, I32s, i32s, newF32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { Box, LANES, POSITION, Setting, Table, UNTRACED, VELOCITY } from '../layout/index';
import { restoreOverrun, saveOverrun } from '../particles/overrun.simd';

/** Lattice units flown per m/s along each axis; then the radius of lattice position 0. */
const reach = newF32s(4);
const INNER_RADIUS = 3;

/** Two vectors for each axis of the free box. */
const bounds = newF32s(6 * LANES);

export function prepareDrift(): void {
  for (let axis = 0; axis < DIMENSION; axis++) {
    reach[axis] = setting(Setting.TimeStep) / setting(Setting.Unit + axis);
  }
  reach[INNER_RADIUS] = setting(Setting.Min + 1) / setting(Setting.Unit + 1) + 0.5;
}

function flight(velocity: usize, axis: i32): v128 {
  return times(v128.load(velocity), spread(reach, axis));
}

/** A saturated flight lands outside every box, even after the sum wraps round. */
function advance(position: v128, distance: v128): v128 {
  return i32x4.add(position, i32x4.trunc_sat_f32x4_s(f32x4.nearest(distance)));
}

/** With the sign bit turned, one comparison tells whether position − low is from 0 up to the width. */
function setBounds(box: I32s, axis: i32): void {
  const low = box[Box.Low + axis];
  setRow(bounds, 8 * axis, i32x4.splat(low ^ i32.MIN_VALUE));
  setRow(bounds, 8 * axis + LANES, i32x4.splat((box[Box.High + axis] - 1 - low) ^ i32.MIN_VALUE));
}

function isOutside(position: v128, axis: i32): v128 {
  return i32x4.gt_s(i32x4.sub(position, row(bounds, 8 * axis)), row(bounds, 8 * axis + LANES));
}

function storeUnless(stays: v128, address: usize, value: v128): void {
  v128.store(address, v128.bitselect(v128.load(address), value, stays));
}

/** Leaves each particle's place in the lookup grid as its key, or −1 if it has not moved. */
function fly(start: i32, end: i32): void {
  const toY = gapTo(POSITION, 1);
  const toZ = gapTo(POSITION, 2);
  const toVy = gapTo(VELOCITY, 1);
  const toVz = gapTo(VELOCITY, 2);
  const bits = intSetting(Setting.LookupBits);
  const columns = i32x4.splat(intSetting(Setting.LookupCells));
  const rows = i32x4.splat(intSetting(Setting.LookupCells + 1));
  let position = particleAt(POSITION, start);
  let velocity = particleAt(VELOCITY, start);
  let key = particleAt(Table.Key, start);
  saveOverrun(POSITION, DIMENSION, end);
  if (AXISYMMETRIC) saveOverrun(VELOCITY, 3, end);
  for (const last = key + vectorsFor(end - start) * VECTOR; key < last; key += VECTOR) {
    const x = advance(v128.load(position), flight(velocity, 0));
    let traced = isOutside(x, 0);
    let y = all(0);
    let z = all(0);
    if (AXISYMMETRIC) {
      // The radius stays between its two ends and the straight part of its change.
      const radial = v128.load(position + toY);
      const straight = flight(velocity + toVy, 1);
      const across = flight(velocity + toVz, 1);
      const outward = plus(plus(toFloat(radial), spread(reach, INNER_RADIUS)), straight);
      const radius = f32x4.sqrt(mad(outward, outward, times(across, across)));
      y = advance(radial, plus(straight, f32x4.div(times(across, across), plus(radius, outward))));
      traced = v128.or(traced, isOutside(advance(radial, straight), 1));
      traced = v128.or(traced, v128.or(isOutside(y, 1), f32x4.le(outward, all(0))));
      const cosine = f32x4.div(outward, radius);
      const sine = f32x4.div(across, radius);
      const vy = v128.load(velocity + toVy);
      const vz = v128.load(velocity + toVz);
      storeUnless(traced, velocity + toVy, mad(cosine, vy, times(sine, vz)));
      storeUnless(traced, velocity + toVz, minus(times(cosine, vz), times(sine, vy)));
    } else if (DIMENSION > 1) {
      y = advance(v128.load(position + toY), flight(velocity + toVy, 1));
      traced = v128.or(traced, isOutside(y, 1));
    }
    if (DIMENSION > 2) {
      z = advance(v128.load(position + toZ), flight(velocity + toVz, 2));
      traced = v128.or(traced, isOutside(z, 2));
    }
    storeUnless(traced, position, x);
    if (DIMENSION > 1) storeUnless(traced, position + toY, y);
    if (DIMENSION > 2) storeUnless(traced, position + toZ, z);

    let place = i32x4.shr_u(y, bits);
    if (DIMENSION > 2) place = i32x4.add(place, i32x4.mul(i32x4.shr_u(z, bits), rows));
    place = DIMENSION > 1 ? i32x4.mul(place, columns) : all(0);
    v128.store(key, v128.or(traced, i32x4.add(place, i32x4.shr_u(x, bits))));
    position += VECTOR;
    velocity += VECTOR;
  }
  restoreOverrun(POSITION, DIMENSION, end);
  if (AXISYMMETRIC) restoreOverrun(VELOCITY, 3, end);
}

/** Returns how many particles it has listed. The box is not empty. */
export function drift(start: i32, end: i32, box: I32s): i32 {
  for (let axis = 0; axis < DIMENSION; axis++) setBounds(box, axis);
  fly(start, end);
  const lookup = addressOf(Table.Lookup);
  const unsettled = i32s(Table.Unsettled);
  const firstCell = i32x4.splat(intSetting(Setting.FirstCell));
  const lastCell = i32x4.splat(intSetting(Setting.EndCell) - 1);
  const untraced = i32x4.splat(UNTRACED);
  let listed = 0;
  for (let index = start, key = particleAt(Table.Key, start); index < end; key += VECTOR) {
    const entries = lookUp(lookup, key);
    const stayed = i32x4.shr_s(v128.load(key), 31);
    const cells = v128.bitselect(untraced, i32x4.shr_s(entries, 2), stayed);
    v128.store(key, cells);
    const foreign = v128.or(i32x4.gt_s(firstCell, cells), i32x4.gt_s(cells, lastCell));
    // Only Node.Cell has both of the low bits clear.
    const deeper = v128.or(i32x4.shl(entries, 31), i32x4.shl(entries, 30));
    let lanes = i32x4.bitmask(v128.or(deeper, foreign));
    for (; lanes != 0; lanes &= lanes - 1) {
      if (index + ctz(lanes) < end) unsettled[listed++] = index + ctz(lanes);
    }
    index += LANES;
  }
  return listed;
}
