import { F32s, f32s } from '../../base/platform';
import { VELOCITY } from '../../layout/index';
import { Plan, plan } from './plan';

function mapDraws(draws: F32s, first: i32, count: i32, toParticles: bool): void {
  const vx = toParticles ? f32s(VELOCITY) : draws;
  const vy = toParticles ? f32s(VELOCITY + 1) : draws;
  const vz = toParticles ? f32s(VELOCITY + 2) : draws;
  const gap = toParticles ? 0 : 1;
  const step = toParticles ? 1 : 3;
  const xx = plan[Plan.Matrix];
  const yy = plan[Plan.Matrix + 1];
  const zz = plan[Plan.Matrix + 2];
  const yx = plan[Plan.Matrix + 3];
  const zx = plan[Plan.Matrix + 4];
  const zy = plan[Plan.Matrix + 5];
  const bendX = plan[Plan.Bend];
  const bendY = plan[Plan.Bend + 1];
  const bendZ = plan[Plan.Bend + 2];
  const offsetX = plan[Plan.Offset];
  const offsetY = plan[Plan.Offset + 1];
  const offsetZ = plan[Plan.Offset + 2];
  for (let at = 0, to = first; at < 3 * count; at += 3, to += step) {
    let x = draws[at];
    let y = draws[at + 1];
    let z = draws[at + 2];
    const vv = x * x + y * y + z * z;
    x += bendX * vv;
    y += bendY * vv;
    z += bendZ * vv;
    vx[to] = offsetX + xx * x;
    vy[to + gap] = offsetY + yx * x + yy * y;
    vz[to + 2 * gap] = offsetZ + zx * x + zy * y + zz * z;
  }
}

export function transform(draws: F32s, start: i32, count: i32): void {
  mapDraws(draws, start, count, true);
}

export function transformDrawn(draws: F32s, count: i32): void {
  mapDraws(draws, 0, count, false);
}

export function rescale(start: i32, count: i32, scale: f64): void {
  for (let axis = 0; axis < 3; axis++) {
    const velocities = f32s(VELOCITY + axis);
    const pivot = plan[Plan.Pivot + axis];
    const offset = plan[Plan.Offset + axis];
    for (let index = start; index < start + count; index++) {
      velocities[index] = scale * (velocities[index] - pivot) + offset;
    }
  }
}
