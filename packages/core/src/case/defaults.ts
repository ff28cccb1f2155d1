/** The particles and the time step of a case that leaves them out. */
import { collisionRate } from '../gas/properties.ts';
import { transportOf } from '../gas/transport.ts';
import {
  cellSizes,
  densest,
  fastestThermalSpeed,
  gasStates,
  hottest,
  presentSpecies,
  type Problem,
  speedOf,
  streamSpeeds,
} from './conditions.ts';
import { baseCellCount, expectedParticles, isAuto, wantedPerCell } from './size.ts';
import type { Method, Particles, Time } from './types.ts';

/** Base cells that a particle at the stream's speed plus the thermal one crosses in a step. */
const CROSSINGS = 0.5;
/** The same with local steps, for each cell's own width and gas. */
export const LOCAL_CROSSINGS = 2;
/** The part of a cell that the thermal speed alone then crosses. The error at a wall grows as its square. */
export const LOCAL_FLIGHT = 0.7;

/** The longest step, in collision times, of the methods that must resolve them. */
export const COLLISIONS_A_STEP: Partial<Record<Method, number>> = {
  dsmc: 0.25,
  spbgk: 0.25,
  ed: 1,
};

/** What an acceleration may add to a velocity in a step, over the thermal speed. */
const MOST_GAIN = 0.1;

const FEWEST_STEPS = 50;

/** These divide a power of ten, so that a round time is a whole number of steps. */
const ROUND_NUMBERS = [1, 1.25, 1.6, 2, 2.5, 4, 5, 8];

/** Local steps lose less by rounding. */
const MORE_ROUND_NUMBERS = [...ROUND_NUMBERS, 3.125, 6.25];

function roundDown(value: number, numbers: number[]): number {
  const [mantissa, exponent] = value.toExponential(9).split('e');
  return Number(`${Math.max(...numbers.filter((round) => round <= Number(mantissa)))}e${exponent}`);
}

/** The plain default, which is right for a domain that is full of gas or will be. */
export function defaultParticles(problem: Problem): { perCell: number } {
  const cells = baseCellCount(problem.domain);
  // A domain that its openings will fill starts with fewer.
  const filling = expectedParticles({ ...problem, particles: { perCell: 1 } }) / cells;
  return { perCell: Number((wantedPerCell(cells) / filling).toPrecision(2)) };
}

/** How often the densest base cell is likely to split. */
export function likelyLevels(problem: Problem, particles: Particles): number {
  const { domain } = problem;
  if (!domain.refine) return 0;
  const compression = densest(problem) / densest({ ...problem, bodies: [] });
  const number = isAuto(particles) ? defaultParticles(problem) : particles;
  const mean = expectedParticles({ ...problem, particles: number }) / baseCellCount(domain);
  const splits = Math.log2((compression * mean) / domain.refine.minParticles) / domain.cells.length;
  return Math.max(0, Math.min(domain.refine.levels, Math.ceil(splits)));
}

/** The collision rate of the species that collides the most, at this number density. */
export function fastestCollisions(problem: Problem, density: number, temperature: number): number {
  const { gas } = problem;
  if (!gas.mixture) return collisionRate(gas, density, temperature);
  const [transportAt, present] = [transportOf(gas), presentSpecies(problem)];
  const coefficient = gasStates(problem).reduce((most, state) => {
    const transport = transportAt(temperature, state);
    return Math.max(most, ...present.map((at) => transport.collisionCoefficient(at)));
  }, 0);
  return density * coefficient;
}

/**
 * With local steps it is that of a base cell, and leaves compressed gas and finer cells to shorten their own.
 *
 * @param end When the run ends, if that is given as a time.
 */
export function defaultStep(
  problem: Problem,
  method: Method,
  particles: Particles,
  end = Infinity,
): number {
  const { domain, time } = problem;
  const temperature = hottest(problem);
  const thermal = fastestThermalSpeed(problem, temperature);
  const sizes = cellSizes(domain);
  const density = densest(time?.local ? { ...problem, bodies: [] } : problem);
  const collisionTime = 1 / fastestCollisions(problem, density, temperature);
  const crossings = time?.local ? LOCAL_CROSSINGS : CROSSINGS;
  // Cells split where the gas is dense and has slowed down.
  const flight = time?.local ? LOCAL_FLIGHT : 2 ** -likelyLevels(problem, particles);
  const longest = Math.min(
    ...streamSpeeds(problem, end).map(
      (speed, axis) => (crossings * sizes[axis]) / (speed + thermal),
    ),
    (flight * Math.min(...sizes)) / thermal,
    (COLLISIONS_A_STEP[method] ?? Infinity) * collisionTime,
    (MOST_GAIN * thermal) / speedOf(problem.acceleration ?? [0, 0, 0]),
    end / FEWEST_STEPS,
  );
  return roundDown(longest, time?.local ? MORE_ROUND_NUMBERS : ROUND_NUMBERS);
}

/** That of `step: auto`. Walls may change with time, and how long a number of steps lasts depends on the step. */
export function autoStep(
  problem: Problem,
  span: Partial<Time> & { end?: number },
  method: Method,
  particles: Particles,
): number {
  const stepFor = (step: number): number =>
    defaultStep({ ...problem, time: { ...span, step } as Time }, method, particles, span.end);
  return stepFor(stepFor(0));
}
