import { Setting, Table } from '../layout/index';
import { F32s, f32s } from '../platform';
import { Plan, plan } from '../relax/plan';
import { intSetting } from '../settings';

function mapDraws(count: i32, out: F32s, first: i32, step: i32, stride: i32): void {
  const M = Plan.Matrix;
  const draws = f32s(Table.Draws);
  for (let at = 0, to = first; at < 3 * count; at += 3, to += step) {
    let x = draws[at];
    let y = draws[at + 1];
    let z = draws[at + 2];
    const vv = x * x + y * y + z * z;
    x += plan[Plan.Bend] * vv;
    y += plan[Plan.Bend + 1] * vv;
    z += plan[Plan.Bend + 2] * vv;
    out[to] = plan[Plan.Offset] + plan[M] * x;
    out[to + stride] = plan[Plan.Offset + 1] + plan[M + 3] * x + plan[M + 1] * y;
    out[to + 2 * stride] =
      plan[Plan.Offset + 2] + plan[M + 4] * x + plan[M + 5] * y + plan[M + 2] * z;
  }
}

export function transform(start: i32, count: i32): void {
  mapDraws(count, f32s(Table.Velocity), start, 1, intSetting(Setting.Stride));
}

export function transformDrawn(count: i32): void {
  mapDraws(count, f32s(Table.Draws), 0, 3, 1);
}
