/** How fast a gas of variable hard spheres relaxes and collides. */
import { newF64s } from '../base/platform';
import { setting } from '../base/settings';
import { gamma } from '../base/special';
import { Setting } from '../layout/index';
import { powerLaw } from './power-law';

const factor = newF64s(1);

/** p/μ over n θ^(1 − ω). */
export function rateFactor(): f64 {
  return factor[0];
}

export function prepareRates(): void {
  const theta = setting(Setting.ReferenceTheta);
  const mass = setting(Setting.Mass);
  factor[0] = (mass * theta) / (powerLaw(theta) * setting(Setting.ReferenceViscosity));
}

/** p/μ of `count` particles of so many molecules each, with μ = μ_ref (θ/θ_ref)^ω. */
export function relaxationRate(molecules: f64, count: i32, volume: f64, theta: f64): f64 {
  return ((factor[0] * molecules * count) / volume) * powerLaw(theta);
}

/** σ g over (g²)^(1 − ω), which is π d² (4 θ_ref)^(ω − ½) / Γ(5/2 − ω). */
export function crossSectionFactor(): f64 {
  const diameter = setting(Setting.Diameter);
  const theta = 4 * setting(Setting.ReferenceTheta);
  const ofSpeed = Math.sqrt(theta) / (powerLaw(theta) * gamma(2.5 - setting(Setting.Omega)));
  return Math.PI * diameter * diameter * ofSpeed;
}
