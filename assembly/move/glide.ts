/** x += v Δt for one particle, if it stays in the domain and the slabs show that it meets no body. */
import { AXISYMMETRIC, DIMENSION, f32s, toInt } from '../base/platform';
import { setting } from '../base/settings';
import { hasBodies } from '../geometry/cast';
import { latticeExtent } from '../geometry/lattice';
import { locate } from '../geometry/locate';
import { mayMeet } from '../geometry/near.scalar';
import { isClear } from '../geometry/sides';
import { GONE, Setting, UNTRACED, VELOCITY } from '../layout/index';
import { readPosition, writePosition } from '../particles/access';

function flight(index: i32, component: i32, axis: i32, duration: f64): f64 {
  const reach = duration * setting(Setting.OverUnit + axis);
  return f32s(VELOCITY + component)[index] * reach;
}

/** The lattice position so far from another, or −1 outside the domain. */
function endOf(axis: i32, from: i32, distance: f64): i32 {
  const end = from + 0.5 + distance;
  return end >= 0 && end < latticeExtent(axis) ? toInt(end) : -1;
}

/** Into the frame of the place that it has reached. */
function turn(index: i32, cosine: f64, sine: f64): void {
  const radial = f32s(VELOCITY + 1)[index];
  const swirl = f32s(VELOCITY + 2)[index];
  f32s(VELOCITY + 1)[index] = cosine * radial + sine * swirl;
  f32s(VELOCITY + 2)[index] = cosine * swirl - sine * radial;
}

/** Returns its new cell, or UNTRACED if it has not moved. */
export function glide(index: i32, duration: f64): i32 {
  const fromX = readPosition(index, 0);
  const fromY = readPosition(index, 1);
  const fromZ = readPosition(index, 2);
  const x = endOf(0, fromX, flight(index, 0, 0, duration));
  let y = endOf(1, fromY, flight(index, 1, 1, duration));
  const z = DIMENSION > 2 ? endOf(2, fromZ, flight(index, 2, 2, duration)) : 0;
  if ((x | y | z) < 0) return UNTRACED;
  // Around an axis, the path lies between its straight part and its chord.
  const straight = y;
  const inner = setting(Setting.Min + 1) * setting(Setting.OverUnit + 1) + 0.5;
  const outward = AXISYMMETRIC ? fromY + inner + flight(index, 1, 1, duration) : 0.0;
  const across = AXISYMMETRIC ? flight(index, 2, 1, duration) : 0.0;
  const radius = Math.sqrt(outward * outward + across * across);
  if (AXISYMMETRIC) y = endOf(1, 0, radius - inner);
  if (AXISYMMETRIC && (y < 0 || radius == 0)) return UNTRACED;
  const isNear = hasBodies() && (AXISYMMETRIC || mayMeet(fromX, x, fromY, y, fromZ, z));
  if (isNear && !isClear(fromX, fromY, fromZ, x - fromX, y - fromY, z - fromZ, y - straight)) {
    return UNTRACED;
  }
  const cell = locate(x, y, z);
  if (cell == GONE) return UNTRACED;
  writePosition(index, x, y, z);
  if (AXISYMMETRIC) turn(index, outward / radius, across / radius);
  return cell;
}
