/** One particle at a time, for the paths that few of them take. */
import { Vector } from '../base/algebra/vector';
import { DIMENSION, f32s, I32s, i32s } from '../base/platform';
import { intSetting } from '../base/settings';
import { POSITION, Setting, Table, VELOCITY } from '../layout/index';

/** 0 on an absent axis. */
export function readPosition(index: i32, axis: i32): i32 {
  return axis < DIMENSION ? i32s(POSITION + axis)[index] : 0;
}

export function writePosition(index: i32, x: i32, y: i32, z: i32): void {
  i32s(POSITION)[index] = x;
  if (DIMENSION > 1) i32s(POSITION + 1)[index] = y;
  if (DIMENSION > 2) i32s(POSITION + 2)[index] = z;
}

export function readVelocity(index: i32, out: Vector): void {
  out.x = f32s(VELOCITY)[index];
  out.y = f32s(VELOCITY + 1)[index];
  out.z = f32s(VELOCITY + 2)[index];
}

export function writeVelocity(index: i32, value: Vector): void {
  f32s(VELOCITY)[index] = value.x;
  f32s(VELOCITY + 1)[index] = value.y;
  f32s(VELOCITY + 2)[index] = value.z;
}

/** The words of one of the Setting.ComponentCount components of all fields. */
export function componentAt(component: i32): I32s {
  return i32s(i32s(Table.Components)[component]);
}

/** Swaps each of a run of particles, in turn, with the one that `others` names. */
export function swapParticles(start: i32, count: i32, others: I32s): void {
  for (let component = 0; component < intSetting(Setting.ComponentCount); component++) {
    const words = componentAt(component);
    for (let slot = 0; slot < count; slot++) {
      const word = words[start + slot];
      words[start + slot] = words[others[slot]];
      words[others[slot]] = word;
    }
  }
}
