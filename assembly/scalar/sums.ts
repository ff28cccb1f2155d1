import { Table } from '../layout/index';
import { f32s } from '../platform';
import { Power, powers } from '../sums';

function setThree(at: i32, x: f64, y: f64, z: f64): void {
  powers[at] = x;
  powers[at + 1] = y;
  powers[at + 2] = z;
}

/** Sums the particles' velocities about the first one's, or else Table.Draws about 0. */
function sumToThird(first: i32, count: i32, ofParticles: bool): void {
  const vx = f32s(ofParticles ? Table.Velocity : Table.Draws);
  const vy = f32s(ofParticles ? Table.Velocity + 1 : Table.Draws);
  const vz = f32s(ofParticles ? Table.Velocity + 2 : Table.Draws);
  const gap = ofParticles ? 0 : 1;
  const step = ofParticles ? 1 : 3;
  const originX = ofParticles ? vx[first] : 0.0;
  const originY = ofParticles ? vy[first] : 0.0;
  const originZ = ofParticles ? vz[first] : 0.0;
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
    const x = vx[at] - originX;
    const y = vy[at + gap] - originY;
    const z = vz[at + 2 * gap] - originZ;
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
  sumToThird(start, count, true);
}

export function sumDrawn(count: i32): void {
  const draws = f32s(Table.Draws);
  sumToThird(0, count, false);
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

function squaredRange(axis: i32, first: i32, count: i32): f64 {
  const velocity = f32s(Table.Velocity + axis);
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
  return (
    squaredRange(0, start, count) + squaredRange(1, start, count) + squaredRange(2, start, count)
  );
}
