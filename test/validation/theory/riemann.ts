/** The exact solution of Euler's equations for a shock tube of monatomic gas that starts at rest. */
import type { Gas, State } from '@rarefy/core';
import { BOLTZMANN, soundSpeed } from './gas.ts';

const GAMMA = 5 / 3;

/** Uniform gas between two waves, whose speeds are `from` and `to`. */
export interface Plateau {
  n: number;
  ux: number;
  T: number;
  from: number;
  to: number;
}

/** The plateaus behind the fan and behind the shock. The left state has the higher pressure. */
export function plateaus(gas: Gas, left: State, right: State): [Plateau, Plateau] {
  const [pLeft, pRight] = [left, right].map((s) => s.numberDensity * BOLTZMANN * s.temperature);
  const [cLeft, cRight] = [left, right].map((s) => soundSpeed(gas, s.temperature));
  const cooling = (p: number): number => (p / pLeft) ** ((GAMMA - 1) / GAMMA);
  const behindFan = (p: number): number => (2 * cLeft * (1 - Math.sqrt(cooling(p)))) / (GAMMA - 1);
  const shockSpeed = (p: number): number =>
    cRight * Math.sqrt(1 + ((GAMMA + 1) / (2 * GAMMA)) * (p / pRight - 1));
  const behindShock = (p: number): number =>
    (p - pRight) / (right.numberDensity * gas.mass * shockSpeed(p));

  let [low, p] = [pRight, pLeft];
  while (p - low > 1e-12 * p) {
    const middle = (low + p) / 2;
    if (behindFan(middle) > behindShock(middle)) low = middle;
    else p = middle;
  }
  const ux = behindFan(p);
  const cold = left.temperature * cooling(p);
  const shocked = (right.numberDensity * shockSpeed(p)) / (shockSpeed(p) - ux);
  return [
    { n: p / (BOLTZMANN * cold), ux, T: cold, from: ux - soundSpeed(gas, cold), to: ux },
    { n: shocked, ux, T: p / (BOLTZMANN * shocked), from: ux, to: shockSpeed(p) },
  ];
}
