/** One particle at a time, for the paths that few of them take. */
import { Vector } from './algebra/vector';
import { Table } from './layout/index';
import { DIMENSION, f32s, I32s, i32s } from './platform';

/** 0 on an absent axis. */
export function readPosition(index: i32, axis: i32): i32 {
  return axis < DIMENSION ? i32s(Table.Position + axis)[index] : 0;
}

export function writePosition(index: i32, x: i32, y: i32, z: i32): void {
  i32s(Table.Position)[index] = x;
  if (DIMENSION > 1) i32s(Table.Position + 1)[index] = y;
  if (DIMENSION > 2) i32s(Table.Position + 2)[index] = z;
}

export function readVelocity(index: i32, out: Vector): void {
  out.x = f32s(Table.Velocity)[index];
  out.y = f32s(Table.Velocity + 1)[index];
  out.z = f32s(Table.Velocity + 2)[index];
}

export function writeVelocity(index: i32, value: Vector): void {
  f32s(Table.Velocity)[index] = value.x;
  f32s(Table.Velocity + 1)[index] = value.y;
  f32s(Table.Velocity + 2)[index] = value.z;
}

function swapWords(words: I32s, a: i32, b: i32): void {
  const word = words[a];
  words[a] = words[b];
  words[b] = word;
}

/** Swaps each of a run of particles, in turn, with the one that `others` names. */
export function swapParticles(start: i32, count: i32, others: I32s): void {
  const xs = i32s(Table.Position);
  const ys = i32s(Table.Position + 1);
  const zs = i32s(Table.Position + 2);
  const vx = i32s(Table.Velocity);
  const vy = i32s(Table.Velocity + 1);
  const vz = i32s(Table.Velocity + 2);
  for (let slot = 0, index = start; slot < count; slot++, index++) {
    const other = others[slot];
    swapWords(xs, index, other);
    if (DIMENSION > 1) swapWords(ys, index, other);
    if (DIMENSION > 2) swapWords(zs, index, other);
    swapWords(vx, index, other);
    swapWords(vy, index, other);
    swapWords(vz, index, other);
  }
}
