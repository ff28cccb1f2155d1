/**
 * The VHS power law x^(1 − ω): how the relaxation rate goes with θ, and the collision rate with g².
 * It is looked up by the exponent and the mantissa of x as an f32, and is good to 1e-6.
 */
import { floatBits, newF32s } from '../base/platform';
import { setting } from '../base/settings';
import { Setting } from '../layout/index';

const STEP_BITS = 8;
export const STEPS = 1 << STEP_BITS;
export const REST_BITS = 23 - STEP_BITS;
export const REST = 1 << REST_BITS;

export const ofExponent = newF32s(256);
export const ofMantissa = newF32s(STEPS + 1);

export function fillPowerLaw(): void {
  const power = 1 - setting(Setting.Omega);
  for (let exponent = 0; exponent < 256; exponent++) {
    ofExponent[exponent] = Math.exp(Math.LN2 * power * (exponent - 127));
  }
  for (let step = 0; step <= STEPS; step++) {
    ofMantissa[step] = Math.exp(power * Math.log(1 + step * (1.0 / STEPS)));
  }
}

/** For x ≥ 0. */
export function powerLaw(x: f64): f64 {
  const bits = floatBits(x);
  const step = (bits >> REST_BITS) & (STEPS - 1);
  const below = ofMantissa[step];
  const between = (bits & (REST - 1)) * (1.0 / REST);
  return ofExponent[(bits >> 23) & 255] * (below + between * (ofMantissa[step + 1] - below));
}
