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

function runAtRest(setup: Setup, rest: Rest): Promise<SteadyRun> {
  const {
    stepOverTau,
    accommodation = 1,
    solver = {},
    perCell = 1000,
    cells = 10,
    courant = 1,
  } = rest;
  const step = (courant * CROSSING) / cells;
  const steps = 1.5e8 / (cells * perCell);
  const numberDensity = densityFor(ARGON, TEMPERATURE, step / stepOverTau);
  const wall = { type: 'wall', temperature: TEMPERATURE, accommodation };
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 1], cells: [cells] },
    initial: { numberDensity, temperature: TEMPERATURE },
    boundaries: { xMin: wall, xMax: wall },
    solver,
    particles: { perCell },
    time: schedule(step, (setup.effort * steps) / 20, steps, setup),
  });
  return SteadyRun.of(input, setup);
}

/** A known limit: the matched sampler damps thermal scatter, which warms the gas by up to 1.5/N. */
async function warmingByMatching(setup: Setup, perCell: number): Promise<Check[]> {
  const run = await runAtRest(setup, { stepOverTau: 20, perCell });
  const rise = run.estimate(
    ({ fields }) => 100 * (weightedMean(fields.T, fields.n) / TEMPERATURE - 1),
  );
  return [shown('rise of the mean T', rise, '%')];
}

export async function atRest(setup: Setup, rest: Rest): Promise<Check[]> {
  const run = await runAtRest(setup, rest);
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
  'between walls, Δt = 20 τ, 50 a cell: a known bias': (setup) => warmingByMatching(setup, 50),
};
