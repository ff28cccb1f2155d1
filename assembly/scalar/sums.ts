import { Setting, Table } from '../layout/index';
import { F32s, f32s } from '../platform';
import { intSetting } from '../settings';
import { Power, powers } from '../sums';

function setThree(at: i32, x: f64, y: f64, z: f64): void {
  powers[at] = x;
  powers[at + 1] = y;
  powers[at + 2] = z;
}

/** Sums about the first velocity if `centred`. Components are `stride` apart, particles `step`. */
function sumToThird(v: F32s, first: i32, count: i32, step: i32, stride: i32, centred: bool): void {
  const originX = centred ? v[first] : 0.0;
  const originY = centred ? v[first + stride] : 0.0;
  const originZ = centred ? v[first + 2 * stride] : 0.0;
  let sumX = 0.0;
  let sumY = 0.0;
  let sumZ = 0.0;
  let thirdX = 0.0;
  let thirdY = 0.0;
  let thirdZ = 0.0;
  let xx = 0.0;
  let yy = 0.0;
  let zz = 0.0;
  let xy = 0.0;
  let xz = 0.0;
  let yz = 0.0;
  for (let at = first, end = first + count * step; at < end; at += step) {
    const x = v[at] - originX;
    const y = v[at + stride] - originY;
    const z = v[at + 2 * stride] - originZ;
    const vv = x * x + y * y + z * z;
    sumX += x;
    sumY += y;
    sumZ += z;
    thirdX += x * vv;
    thirdY += y * vv;
    thirdZ += z * vv;
    xx += x * x;
    yy += y * y;
    zz += z * z;
    xy += x * y;
    xz += x * z;
    yz += y * z;
  }
  setThree(Power.First, sumX, sumY, sumZ);
  setThree(Power.Third, thirdX, thirdY, thirdZ);
  setThree(Power.Second, xx, yy, zz);
  setThree(Power.Second + 3, xy, xz, yz);
}

export function sumParticles(start: i32, count: i32): void {
  sumToThird(f32s(Table.Velocity), start, count, 1, intSetting(Setting.Stride), true);
}

export function sumDrawn(count: i32): void {
  const draws = f32s(Table.Draws);
  sumToThird(draws, 0, count, 3, 1, false);
  let xx = 0.0;
  let yy = 0.0;
  let zz = 0.0;
  let xy = 0.0;
  let xz = 0.0;
  let yz = 0.0;
  for (let at = 0; at < 3 * count; at += 3) {
    const x = draws[at];
    const y = draws[at + 1];
    const z = draws[at + 2];
    const vv = x * x + y * y + z * z;
    xx += vv * x * x;
    xy += vv * x * y;
    xz += vv * x * z;
    yy += vv * y * y;
    yz += vv * y * z;
    zz += vv * z * z;
  }
  setThree(Power.Fourth, xx, yy, zz);
  setThree(Power.Fourth + 3, xy, xz, yz);
}

function squaredRange(first: i32, count: i32): f64 {
  const velocity = f32s(Table.Velocity);
  let low = velocity[first];
  let high = low;
  for (let at = first + 1; at < first + count; at++) {
    const value = velocity[at];
    low = value < low ? value : low;
    high = value > high ? value : high;
  }
  return (high - low) * (high - low);
}

export function velocitySpread(start: i32, count: i32): f64 {
  const stride = intSetting(Setting.Stride);
  const inPlane = squaredRange(start, count) + squaredRange(start + stride, count);
  return inPlane + squaredRange(start + 2 * stride, count);
}
