import { F32s, f32s } from '../base/platform';
import { Table, VELOCITY } from '../layout/index';
import { Power, powers } from './sample';

function setThree(at: i32, x: f64, y: f64, z: f64): void {
  powers[at] = x;
  powers[at + 1] = y;
  powers[at + 2] = z;
}

/** Sums the particles' velocities about the first one's, or else the draws about 0. */
function sumToThird(draws: F32s, first: i32, count: i32, ofParticles: bool): void {
  const vx = ofParticles ? f32s(VELOCITY) : draws;
  const vy = ofParticles ? f32s(VELOCITY + 1) : draws;
  const vz = ofParticles ? f32s(VELOCITY + 2) : draws;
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
  sumToThird(f32s(Table.Draws), start, count, true);
}

export function sumDrawn(draws: F32s, count: i32): void {
  sumToThird(draws, 0, count, false);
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
