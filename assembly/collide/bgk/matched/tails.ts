/**
 * The fast molecules that matching takes from a small sample, and how the draws make up for them.
 *
 * A sample's chance stress and heat flux come mostly from its fastest particles, so removing them
 * shortens its tails. A wall then receives too little energy with each particle, ⟨c³⟩/⟨c⟩ < 4θ, and
 * the gas warms until that is made good. So the Gaussians z become z (1 + κ (z² − 3)). To second order
 * in the maps of `fit.ts`, and with the goal's σ and q in units of θ,
 *
 *     30 (⟨c³⟩ / 4θ⟨c⟩ − 1) = −59/N + 2 σ:σ + 2 q² + 120 κ
 *
 * and κ makes this 0. Of the 59/N, 20/N is lost with the stress and 39/N with the heat flux.
 *
 * With slopes of one instant κ is 0: their sound cools the gas by more than short tails warm it.
 */
import { slopesAreQuiet } from '../../../moments/gradients';
import { Plan, plan } from '../plan';

/**
 * A coefficient of that equation in a cell of N: limit (N + above) / (N + below). The shifts follow
 * the regression of its left side over single cells of 8 to 60 particles, drawn in equilibrium.
 */
export class Coefficient {
  readonly limit: f64;
  readonly above: f64;
  readonly below: f64;

  constructor(limit: f64, above: f64, below: f64) {
    this.limit = limit;
    this.above = above;
    this.below = below;
  }

  at(count: i32): f64 {
    return (this.limit * (count + this.above)) / (count + this.below);
  }
}

export const LOST = new Coefficient(59, 7, 36);
export const BY_STRESS = new Coefficient(2, 20, 30);
export const BY_FLUX = new Coefficient(2, -7, 4);
export const BY_TAIL = new Coefficient(120, -5, 33);

/** Of Nκ. Beyond it, σ and q are the flow's and not the sample's, and may keep their tails. */
export const LEAST_TAIL = -0.5;

/** Tells the particle loops to draw with this κ, and with the variance 1. */
export function planTail(tail: f64): void {
  const spread = 1 / Math.sqrt(1 + tail * (4 + 14 * tail));
  plan[Plan.Spread] = spread;
  plan[Plan.Tail] = spread * tail;
}

/** κ, for a goal with these σ:σ and q². */
export function tailFor(count: i32, stressSquare: f64, fluxSquare: f64): f64 {
  if (!slopesAreQuiet()) return 0;
  const given = BY_STRESS.at(count) * stressSquare + BY_FLUX.at(count) * fluxSquare;
  return Math.max((LOST.at(count) / count - given) / BY_TAIL.at(count), LEAST_TAIL / count);
}
