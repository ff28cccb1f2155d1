/** v becomes Matrix (v + Bend v²) + Offset, as `../relax/plan.ts` lays out. */
import { Table } from '../layout/index';
import { addressOf } from '../platform';
import { Plan, plan } from '../relax/plan';
import { all, drawn, gapTo, GROUP, mad, minus, particleAt } from './lanes';
import { spread, square, VECTOR, vectorsFor } from './lanes';
import { restoreOverrun, saveOverrun } from './overrun';

/** Results go `step` bytes apart. Their y and z lie `toY` and `toZ` bytes beyond their x. */
function mapDraws(count: i32, to: usize, step: usize, toY: usize, toZ: usize): void {
  const M = Plan.Matrix;
  let group = addressOf(Table.Draws);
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
export function transform(start: i32, count: i32): void {
  saveOverrun(Table.Velocity, 3, start + count);
  const to = particleAt(Table.Velocity, start);
  mapDraws(count, to, VECTOR, gapTo(Table.Velocity, 1), gapTo(Table.Velocity, 2));
  restoreOverrun(Table.Velocity, 3, start + count);
}

export function transformDrawn(count: i32): void {
  mapDraws(count, addressOf(Table.Draws), GROUP, VECTOR, 2 * VECTOR);
}

function rescaleAt(at: usize, axis: i32, scale: v128): void {
  const relative = minus(v128.load(at), spread(plan, Plan.Pivot + axis));
  v128.store(at, mad(scale, relative, spread(plan, Plan.Offset + axis)));
}

/** The particles' own v becomes scale (v − Pivot) + Offset. */
export function rescale(start: i32, count: i32, scale: f64): void {
  saveOverrun(Table.Velocity, 3, start + count);
  const toY = gapTo(Table.Velocity, 1);
  const toZ = gapTo(Table.Velocity, 2);
  const factor = all(scale);
  let at = particleAt(Table.Velocity, start);
  for (const end = at + vectorsFor(count) * VECTOR; at < end; at += VECTOR) {
    rescaleAt(at, 0, factor);
    rescaleAt(at + toY, 1, factor);
    rescaleAt(at + toZ, 2, factor);
  }
  restoreOverrun(Table.Velocity, 3, start + count);
}
