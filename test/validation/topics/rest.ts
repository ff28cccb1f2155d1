/** Gas between walls at its own temperature must stay as it is. */
import { parseCase } from '@rarefy/core';
import { type Check, type Estimate, largest, shown, small } from '../check.ts';
import { type Averages, SteadyRun, weightedMean } from '../run.ts';
import { ARGON, BOLTZMANN, densityFor, theta } from '../theory/gas.ts';
import { type Choices, PAPER, schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

const TEMPERATURE = 273;

/** The time in which a molecule flies about a metre along an axis. */
const CROSSING = 1 / Math.sqrt(theta(ARGON, TEMPERATURE));

export interface Rest {
  stepOverTau: number;
  accommodation?: number;
  solver?: Choices;
  perCell?: number;
  cells?: number;
  /** √θ Δt over the width of a cell. */
  courant?: number;
  dimension?: number;
}

/** The last would show the cooling of order 1/N that comes of slopes taken from one instant. */
export const RESTS: Record<string, Rest> = {
  'Δt = 0.1 τ': { stepOverTau: 0.1 },
  'Δt = 20 τ': { stepOverTau: 20 },
  'Δt = 20 τ, half accommodated': { stepOverTau: 20, accommodation: 0.5 },
  "Δt = 20 τ, the paper's settings": { stepOverTau: 20, solver: PAPER },
  'Δt = 5 τ': { stepOverTau: 5 },
  'Δt = τ, 50 a cell, short flights': { stepOverTau: 1, perCell: 50, cells: 4, courant: 0.1 },
};

/** In a closed box, whose walls on every axis are at the gas's temperature. */
function runAtRest(setup: Setup, rest: Rest, particleSteps: number): Promise<SteadyRun> {
  const {
    stepOverTau,
    accommodation = 1,
    solver = {},
    perCell = 1000,
    cells = 10,
    courant = 1,
    dimension = 1,
  } = rest;
  const step = (courant * CROSSING) / cells;
  const steps = particleSteps / (cells ** dimension * perCell);
  const numberDensity = densityFor(ARGON, TEMPERATURE, step / stepOverTau);
  const wall = { type: 'wall', temperature: TEMPERATURE, accommodation };
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const input = parseCase({
    gas: 'argon',
    domain: {
      ...Object.fromEntries(axes.map((axis) => [axis, [0, 1]])),
      cells: axes.map(() => cells),
    },
    initial: { numberDensity, temperature: TEMPERATURE },
    boundaries: Object.fromEntries(
      axes.flatMap((axis) => ['Min', 'Max'].map((side) => [axis + side, wall])),
    ),
    solver,
    particles: { perCell },
    time: schedule(step, (setup.effort * steps) / 20, steps, setup),
  });
  return SteadyRun.of(input, setup);
}

async function meanRise(setup: Setup, rest: Rest, particleSteps: number): Promise<Estimate> {
  const run = await runAtRest(setup, rest, particleSteps);
  return run.estimate(({ fields }) => weightedMean(fields.T, fields.n) / TEMPERATURE - 1);
}

/** At the default step, which is a flight of half a cell. */
export async function withFewParticles(setup: Setup, rest: Rest): Promise<Check[]> {
  const rise = await meanRise(setup, { courant: 0.5, cells: 8, ...rest }, 2.5e7);
  return [small(`mean T at ${rest.stepOverTau} τ`, rise, 0.015)];
}

async function overSteps(setup: Setup, dimension: number, perCell: number): Promise<Check[]> {
  const checks: Check[] = [];
  for (const stepOverTau of [1.5, 8, 100]) {
    checks.push(...(await withFewParticles(setup, { stepOverTau, dimension, perCell })));
  }
  return checks;
}

/** Known limits, where the sound in the gas is weaker or stronger than in equilibrium. */
const BIASED: Record<string, Rest> = {
  'flights of 1.4 cells': { stepOverTau: 20, perCell: 20, courant: 1.4, dimension: 2 },
  'slopes of one instant': {
    stepOverTau: 8,
    perCell: 20,
    courant: 0.5,
    dimension: 2,
    solver: { interpolation: 'linear' },
  },
};

async function knownBias(setup: Setup, rest: Rest): Promise<Check[]> {
  const { value, noise } = await meanRise(setup, rest, 2e7);
  return [shown('rise of the mean T', { value: 100 * value, noise: 100 * noise }, '%')];
}

export async function atRest(setup: Setup, rest: Rest): Promise<Check[]> {
  const run = await runAtRest(setup, rest, 1.5e8);
  const { numberDensity } = run.averages.summary.case.initial;
  const worst = (column: (averages: Averages) => Float64Array, expected: number): Estimate =>
    largest(run.estimateEach((averages) => column(averages).map((value) => value / expected - 1)));
  const pressure = numberDensity * BOLTZMANN * TEMPERATURE;
  return [
    small(
      'n, worst cell',
      worst(({ fields }) => fields.n, numberDensity),
      0.01,
    ),
    small(
      'T, worst cell',
      worst(({ fields }) => fields.T, TEMPERATURE),
      0.01,
    ),
    small(
      'pressure, worst wall',
      worst(({ loads }) => loads.pressure, pressure),
      0.01,
    ),
  ];
}

export const rest: Topic = {
  ...trialsOf('between walls', RESTS, atRest),
  ...Object.fromEntries(
    [1, 2, 3].flatMap((dimension) =>
      [10, 20].map((perCell) => [
        `in a ${dimension}D box, ${perCell} a cell`,
        (setup: Setup) => overSteps(setup, dimension, perCell),
      ]),
    ),
  ),
  ...trialsOf('a known bias with 20 a cell', BIASED, knownBias),
};
