/** One particle at a time, for the paths that few of them take. */
import { Vector } from './algebra/vector';
import { Setting, Table } from './layout/index';
import { DIMENSION, f32s, i32s } from './platform';
import { intSetting } from './settings';

/** 0 on an absent axis. */
export function readPosition(index: i32, axis: i32): i32 {
  return axis < DIMENSION ? i32s(Table.Position)[axis * intSetting(Setting.Stride) + index] : 0;
}

export function writePosition(index: i32, x: i32, y: i32, z: i32): void {
  const position = i32s(Table.Position);
  const stride = intSetting(Setting.Stride);
  position[index] = x;
  if (DIMENSION > 1) position[stride + index] = y;
  if (DIMENSION > 2) position[2 * stride + index] = z;
}

export function readVelocity(index: i32, out: Vector): void {
  const velocity = f32s(Table.Velocity);
  const stride = intSetting(Setting.Stride);
  out.set(velocity[index], velocity[stride + index], velocity[2 * stride + index]);
}

export function writeVelocity(index: i32, value: Vector): void {
  const velocity = f32s(Table.Velocity);
  const stride = intSetting(Setting.Stride);
  velocity[index] = value.x;
  velocity[stride + index] = value.y;
  velocity[2 * stride + index] = value.z;
}
