import { Setting, Table } from '../layout/index';
import { F32s, f32s } from '../platform';
import { Plan, plan } from '../relax/plan';
import { intSetting } from '../settings';

function mapDraws(count: i32, out: F32s, first: i32, step: i32, stride: i32): void {
  const draws = f32s(Table.Draws);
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
    out[to] = offsetX + xx * x;
    out[to + stride] = offsetY + yx * x + yy * y;
    out[to + 2 * stride] = offsetZ + zx * x + zy * y + zz * z;
  }
}

export function transform(start: i32, count: i32): void {
  mapDraws(count, f32s(Table.Velocity), start, 1, intSetting(Setting.Stride));
}

export function transformDrawn(count: i32): void {
  mapDraws(count, f32s(Table.Draws), 0, 3, 1);
}
