import { Setting } from '../layout/index';
import { newF64s, newI32s, toInt } from './platform';

const reals = newF64s(Setting.Count);
const integers = newI32s(Setting.Count);

export function configure(which: Setting, value: f64): void {
  reals[which] = value;
  integers[which] = toInt(value);
}

export function setting(which: Setting): f64 {
  return reals[which];
}

export function intSetting(which: Setting): i32 {
  return integers[which];
}

export function isHybrid(): bool {
  return setting(Setting.HybridCollisions) > 0;
}
