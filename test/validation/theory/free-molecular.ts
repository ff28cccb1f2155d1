/** Closed forms for a gas without collisions. */
import type { Gas, State } from '@rarefy/core';
import { BOLTZMANN, theta } from './gas.ts';

const ROOT_PI = Math.sqrt(Math.PI);

/** By the series of erf(x) exp(x²), whose terms all have one sign. */
export function erf(x: number): number {
  if (Math.abs(x) > 6) return Math.sign(x);
  let sum = 0;
  for (let k = 1, term = x; sum + term !== sum; k++) {
    sum += term;
    term *= (2 * x * x) / (2 * k + 1);
  }
  return (2 / ROOT_PI) * Math.exp(-x * x) * sum;
}

export interface Plates {
  numberDensity: number;
  /** Of the plate whose loads are wanted, and of the other. */
  temperatures: [number, number];
  /** How fast the other slides past. */
  speed: number;
  accommodation: number;
}

/** Maxwell's result: each exchange is that of diffuse plates, times α / (2 − α). */
export function plateLoads(
  gas: Gas,
  { numberDensity, temperatures: [own, other], speed, accommodation }: Plates,
): { shear: number; heatFlux: number; incidentFlux: number } {
  const slowness = 1 / Math.sqrt(theta(gas, own)) + 1 / Math.sqrt(theta(gas, other));
  const incidentFlux = (numberDensity * Math.sqrt(2 / Math.PI)) / slowness;
  const exchanged = (incidentFlux * accommodation) / (2 - accommodation);
  return {
    incidentFlux,
    shear: exchanged * gas.mass * speed,
    heatFlux: exchanged * (2 * BOLTZMANN * (other - own) + (gas.mass * speed ** 2) / 2),
  };
}

/** On a diffuse sphere in a stream, with s the stream's speed over √(2θ). */
export function sphereLoads(
  gas: Gas,
  { numberDensity, temperature, velocity }: State,
  radius: number,
  wallTemperature: number,
): { drag: number; heat: number } {
  const probableSpeed = Math.sqrt(2 * theta(gas, temperature));
  const s = Math.hypot(...velocity) / probableSpeed;
  const bell = Math.exp(-s * s) / ROOT_PI;
  const swept = numberDensity * Math.PI * radius ** 2 * probableSpeed;
  const dragCoefficient =
    ((2 * s ** 2 + 1) / s ** 3) * bell +
    ((4 * s ** 4 + 4 * s ** 2 - 1) / (2 * s ** 4)) * erf(s) +
    ((2 * ROOT_PI) / (3 * s)) * Math.sqrt(wallTemperature / temperature);
  const molecules = bell + (s + 1 / (2 * s)) * erf(s);
  const energy = (s ** 2 + 2.5) * bell + (s ** 3 + 3 * s + 3 / (4 * s)) * erf(s);
  return {
    drag: (dragCoefficient * swept * gas.mass * probableSpeed * s ** 2) / 2,
    heat: swept * BOLTZMANN * (temperature * energy - 2 * wallTemperature * molecules),
  };
}
