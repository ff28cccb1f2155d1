/** v becomes Matrix (v + Bend v²) + Offset, as `plan.ts` lays out. */
import { all, drawn, firstGroup, gapTo, GROUP, mad } from '../../base/lanes.simd';
import { minus, particleAt, spread, square, VECTOR, vectorsFor } from '../../base/lanes.simd';
import { F32s } from '../../base/platform';
import { VELOCITY } from '../../layout/index';
import { restoreOverrun, saveOverrun } from '../../particles/overrun.simd';
import { Plan, plan } from './plan';

/** Results go `step` bytes apart. Their y and z lie `toY` and `toZ` bytes beyond their x. */
function mapDraws(draws: F32s, count: i32, to: usize, step: usize, toY: usize, toZ: usize): void {
  const M = Plan.Matrix;
  let group = firstGroup(draws);
  for (const end = group + vectorsFor(count) * GROUP; group < end; to += step, group += GROUP) {
    let x = drawn(group, 0);
    let y = drawn(group, 1);
    let z = drawn(group, 2);
    const vv = square(x, y, z);
    x = mad(spread(plan, Plan.Bend), vv, x);
    y = mad(spread(plan, Plan.Bend + 1), vv, y);
    z = mad(spread(plan, Plan.Bend + 2), vv, z);
    const fromY = mad(spread(plan, M + 1), y, spread(plan, Plan.Offset + 1));
    const fromZ = mad(spread(plan, M + 2), z, spread(plan, Plan.Offset + 2));
    v128.store(to, mad(spread(plan, M), x, spread(plan, Plan.Offset)));
    v128.store(to + toY, mad(spread(plan, M + 3), x, fromY));
    v128.store(to + toZ, mad(spread(plan, M + 4), x, mad(spread(plan, M + 5), y, fromZ)));
  }
}

/** Makes the mapped draws the velocities of the cell's particles. */
export function transform(draws: F32s, start: i32, count: i32): void {
  saveOverrun(VELOCITY, 3, start + count);
  const to = particleAt(VELOCITY, start);
  mapDraws(draws, count, to, VECTOR, gapTo(VELOCITY, 1), gapTo(VELOCITY, 2));
  restoreOverrun(VELOCITY, 3, start + count);
}

export function transformDrawn(draws: F32s, count: i32): void {
  mapDraws(draws, count, firstGroup(draws), GROUP, VECTOR, 2 * VECTOR);
}

function rescaleAt(at: usize, axis: i32, scale: v128): void {
  const relative = minus(v128.load(at), spread(plan, Plan.Pivot + axis));
  v128.store(at, mad(scale, relative, spread(plan, Plan.Offset + axis)));
}

/** The particles' own v becomes scale (v − Pivot) + Offset. */
export function rescale(start: i32, count: i32, scale: f64): void {
  saveOverrun(VELOCITY, 3, start + count);
  const toY = gapTo(VELOCITY, 1);
  const toZ = gapTo(VELOCITY, 2);
  const factor = all(scale);
  let at = particleAt(VELOCITY, start);
  for (const end = at + vectorsFor(count) * VECTOR; at < end; at += VECTOR) {
    rescaleAt(at, 0, factor);
    rescaleAt(at + toY, 1, factor);
    rescaleAt(at + toZ, 2, factor);
  }
  restoreOverrun(VELOCITY, 3, start + count);
}
