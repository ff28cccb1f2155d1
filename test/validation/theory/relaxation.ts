/** What one step of each integrator does to the stress or heat flux of a uniform gas. */
import type { Solver } from '@rarefy/core';
import { PRANDTL } from './gas.ts';

export type Moment = 'stress' | 'heatFlux';

export interface StepResponse {
  /** What a step multiplies the moment by. */
  factor: number;
  /** The moment of f over that of the particles, whose sampling noise it scales too. */
  visible: number;
}

/** The share of the moment that the model's target keeps: ∂m/∂t = −(1 − share) m / τ. */
function keptByTarget(model: Solver['model'], moment: Moment): number {
  if (model === 'esbgk' && moment === 'stress') return 1 - 1 / PRANDTL;
  return model === 'shakhov' && moment === 'heatFlux' ? 1 - PRANDTL : 0;
}

export function stepResponse(
  { method, model }: Pick<Solver, 'method' | 'model'>,
  moment: Moment,
  stepOverTau: number,
): StepResponse {
  const kept = keptByTarget(model, moment);
  const survival = Math.exp(-stepOverTau);
  if (method === 'spbgk') return { factor: survival + (1 - survival) * kept, visible: 1 };
  if (method === 'ed') {
    // f′ = E f + (γ − E) M + (1 − γ) M′, for a target M that is linear in time.
    const gamma = (1 - survival) / stepOverTau;
    const implicit = 1 - (1 - gamma) * kept;
    return { factor: (survival + (gamma - survival) * kept) / implicit, visible: gamma / implicit };
  }
  // The trapezoidal rule.
  const half = ((1 - kept) * stepOverTau) / 2;
  return { factor: (1 - half) / (1 + half), visible: 1 / (1 + half) };
}
