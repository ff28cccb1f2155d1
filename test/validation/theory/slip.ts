/** Navier-Stokes flows with first-order slip and temperature jump at diffuse walls. */
import type { Gas } from '@rarefy/core';
import { conductivity, PRANDTL, theta, viscosity } from './gas.ts';

/** The BGK equation's coefficients of slip and of jump, in units of μ √(2θ) / p. */
const SLIP = 1.016;
const JUMP = 1.303 / PRANDTL;

/** The length μ √(2θ) / p, times p. */
function pathTimesPressure(gas: Gas, temperature: number): number {
  return viscosity(gas, temperature) * Math.sqrt(2 * theta(gas, temperature));
}

export interface Conduction {
  heatFlux: number;
  /** Midway between the plates. */
  temperature: number;
}

/** Between plates at rest. With κ ∝ T^ω, the potential κT / (1 + ω) is linear across the gap. */
export function conduction(
  gas: Gas,
  pressure: number,
  gap: number,
  [cold, hot]: number[],
): Conduction {
  const power = 1 + gas.omega;
  const potential = (T: number): number => (conductivity(gas, T) * T) / power;
  const resistance = (T: number): number =>
    (JUMP * pathTimesPressure(gas, T)) / (pressure * conductivity(gas, T));
  let [low, high, heatFlux] = [cold, hot, 0];
  for (let pass = 0; pass < 100; pass++) {
    heatFlux = (potential(high) - potential(low)) / gap;
    [low, high] = [cold + heatFlux * resistance(low), hot - heatFlux * resistance(high)];
  }
  return { heatFlux, temperature: ((low ** power + high ** power) / 2) ** (1 / power) };
}

export interface Slit {
  gas: Gas;
  temperature: number;
  height: number;
  length: number;
  inlet: number;
  outlet: number;
}

export interface SlitFlow {
  /** Per metre of depth. */
  massFlow: number;
  pressure: (x: number) => number;
  /** At a distance y from a wall. */
  speed: (x: number, y: number) => number;
}

/** Isothermal flow through a long slit, along which (p + 6 p ℓ / H)² is linear, ℓ being the slip. */
export function slitFlow({ gas, temperature, height, length, inlet, outlet }: Slit): SlitFlow {
  const mu = viscosity(gas, temperature);
  const offset = (6 * SLIP * pathTimesPressure(gas, temperature)) / height;
  const fall = ((inlet + offset) ** 2 - (outlet + offset) ** 2) / length;
  const pressure = (x: number): number => Math.sqrt((inlet + offset) ** 2 - fall * x) - offset;
  return {
    massFlow: (height ** 3 * fall) / (24 * mu * theta(gas, temperature)),
    pressure,
    speed: (x, y) => {
      const gradient = fall / (2 * (pressure(x) + offset));
      const slip = (offset * height) / (6 * pressure(x));
      return (gradient / (2 * mu)) * (y * (height - y) + slip * height);
    },
  };
}
