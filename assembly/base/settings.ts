import { Setting } from '../layout/index';
import { AXISYMMETRIC, newF64s, newI32s, toInt } from './platform';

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

/** Whether a particle may arrive with another weight than its new cell's. */
export function isWeighted(): bool {
  return AXISYMMETRIC || (intSetting(Setting.IsWeighted) | intSetting(Setting.IsReweighing)) != 0;
}

export function isPaced(): bool {
  return intSetting(Setting.IsPaced) != 0;
}

/** Whether Table.RelativeWeight may be anything but 1. The cells then have remainders. */
export function hasOwnWeights(): bool {
  return AXISYMMETRIC || intSetting(Setting.IsGraded) != 0;
}
