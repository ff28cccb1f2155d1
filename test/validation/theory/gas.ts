/**
 * Kinetic theory of variable hard spheres. It shares no code with the solver, so that a slip in
 * one of them shows.
 */
import type { Gas } from '@rarefy/core';

export const BOLTZMANN = 1.380649e-23;
export const PRANDTL = 2 / 3;

export const ARGON: Gas = {
  mass: 6.63e-26,
  diameter: 4.05e-10,
  referenceTemperature: 273,
  omega: 0.77,
};

/** kT/m */
export function theta({ mass }: Gas, temperature: number): number {
  return (BOLTZMANN * temperature) / mass;
}

export function soundSpeed(gas: Gas, temperature: number): number {
  return Math.sqrt((5 / 3) * theta(gas, temperature));
}

/** Chapman and Enskog's first approximation: that of hard spheres, times a factor in ω. */
export function viscosity(gas: Gas, temperature: number): number {
  const { mass, diameter, referenceTemperature, omega } = gas;
  const hard =
    ((5 / 16) * mass * Math.sqrt(theta(gas, referenceTemperature) / Math.PI)) / diameter ** 2;
  return (
    (24 / ((5 - 2 * omega) * (7 - 2 * omega))) *
    hard *
    (temperature / referenceTemperature) ** omega
  );
}

export function conductivity(gas: Gas, temperature: number): number {
  return (2.5 * (BOLTZMANN / gas.mass) * viscosity(gas, temperature)) / PRANDTL;
}

/** Collisions of one molecule a second, in equilibrium. */
export function collisionRate(gas: Gas, numberDensity: number, temperature: number): number {
  const { diameter, referenceTemperature, omega } = gas;
  const speed = Math.sqrt(Math.PI * theta(gas, referenceTemperature));
  return (
    4 * diameter ** 2 * numberDensity * speed * (temperature / referenceTemperature) ** (1 - omega)
  );
}

/** The number density at which the ES-BGK relaxation time, μ / (p Pr), has the given value. */
export function densityFor(gas: Gas, temperature: number, relaxationTime: number): number {
  return viscosity(gas, temperature) / (PRANDTL * relaxationTime * BOLTZMANN * temperature);
}
