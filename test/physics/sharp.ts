/**
 * For tests of a step or two from a prescribed state, where theory gives what the particles do.
 * Each isolates one term, which a steady flow would show only faintly and after a long run.
 */
import {
  createSimulation,
  type Gas,
  parseCase,
  type ParticleSample,
  type Simulation,
  type SimulationOptions,
} from '@rarefy/core';
import { onTestFinished } from 'vitest';
import { between, type Check, type Estimate, STANDARD_ERRORS } from '../validation/check.ts';
import { ARGON, BOLTZMANN, theta, viscosity } from '../validation/theory/gas.ts';
import { expectToHold, SEED } from './quick.ts';

export const STATE = { numberDensity: 1e20, temperature: 400 };
export const PRESSURE = STATE.numberDensity * BOLTZMANN * STATE.temperature;

/** √θ */
export const SPEED = Math.sqrt(theta(ARGON, STATE.temperature));

/** So thin that no particle of a test collides. */
export const COLLISIONLESS = { ...STATE, numberDensity: 1e6 };

export const AXES = ['x', 'y', 'z'] as const;

/** The step at which h = Δt p / 2μ has the given value. */
export function stepFor(h: number, gas: Gas = ARGON, state = STATE): number {
  const pressure = state.numberDensity * BOLTZMANN * state.temperature;
  return (2 * h * viscosity(gas, state.temperature)) / pressure;
}

/** The `domain` and `boundaries` of a box, with one condition for the two faces on each axis. */
export function box(lengths: number[], cells: number[], faces: unknown[] = []): object {
  const axes = AXES.slice(0, lengths.length);
  return {
    domain: { ...Object.fromEntries(axes.map((name, axis) => [name, [0, lengths[axis]]])), cells },
    boundaries: Object.fromEntries(
      axes.flatMap((name, axis) =>
        ['Min', 'Max'].map((side) => [name + side, faces[axis] ?? 'periodic']),
      ),
    ),
  };
}

/** Argon in `STATE`, unless the settings say otherwise. It lasts as long as the test. */
export async function start(settings: object, options?: SimulationOptions): Promise<Simulation> {
  const input = parseCase({ gas: 'argon', initial: STATE, seed: SEED, ...settings });
  const simulation = await createSimulation(input, options);
  onTestFinished(() => simulation.dispose());
  return simulation;
}

/** Calls `visit` with each particle's velocity in units of `SPEED`, and its place in the sample. */
export function eachVelocity(
  { ux, uy, uz }: ParticleSample,
  visit: (x: number, y: number, z: number, index: number) => void,
): void {
  for (let i = 0; i < ux.length; i++) visit(ux[i] / SPEED, uy[i] / SPEED, uz[i] / SPEED, i);
}

/** The least-squares slope of y = slope · x, from independent samples. Without x, the mean. */
export class Fit implements Estimate {
  private count = 0;
  private xx = 0;
  private xy = 0;
  private yy = 0;

  add(y: number, x = 1): void {
    this.count++;
    this.xx += x * x;
    this.xy += x * y;
    this.yy += y * y;
  }

  get value(): number {
    return this.xy / this.xx;
  }

  get noise(): number {
    return Math.sqrt((this.yy - this.value * this.xy) / ((this.count - 1) * this.xx));
  }
}

/** @param bias What the theory leaves out, at most. */
export function agrees(
  name: string,
  { value, noise }: Estimate,
  expected: number,
  bias = 0,
): Check {
  const margin = STANDARD_ERRORS * noise + bias;
  return between(name, { value, noise }, expected - margin, expected + margin);
}

export function expectAll(...checks: Check[]): Promise<void> {
  return expectToHold(checks, 0);
}
