/** Gas between two plates: in equilibrium with them, without collisions, and conducting heat. */
import { type Case, type Gas, parseCase } from '@rarefy/core';
import { example } from '../../paper/context.ts';
import { type Check, type Estimate, largest, near, small } from '../check.ts';
import { type Averages, SteadyRun, weightedMean } from '../run.ts';
import { type Plates, plateLoads } from '../theory/free-molecular.ts';
import { ARGON, BOLTZMANN, densityFor, theta, viscosity } from '../theory/gas.ts';
import { conduction } from '../theory/slip.ts';
import {
  changes,
  type Choices,
  PAPER,
  schedule,
  type Setup,
  type Topic,
  trialsOf,
} from '../trial.ts';

const TEMPERATURE = 273;

/** The time in which a molecule flies about a metre along an axis. */
const CROSSING = 1 / Math.sqrt(theta(ARGON, TEMPERATURE));

export interface Rest {
  stepOverTau: number;
  accommodation?: number;
  solver?: Choices;
  perCell?: number;
  /** √θ Δt over the width of a cell. */
  courant?: number;
}

/** The last two would show a bias of order 1/N, from the sampler and from interpolation. */
export const RESTS: Record<string, Rest> = {
  'Δt = 0.1 τ': { stepOverTau: 0.1 },
  'Δt = 20 τ': { stepOverTau: 20 },
  'Δt = 20 τ, half accommodated': { stepOverTau: 20, accommodation: 0.5 },
  "Δt = 20 τ, the paper's settings": { stepOverTau: 20, solver: PAPER },
  'Δt = 5 τ, 50 a cell': { stepOverTau: 5, perCell: 50 },
  'Δt = τ, 50 a cell, short flights': { stepOverTau: 1, perCell: 50, courant: 0.1 },
};

export async function atRest(setup: Setup, rest: Rest): Promise<Check[]> {
  const { stepOverTau, accommodation = 1, solver = {}, perCell = 500, courant = 1 } = rest;
  const cells = 10;
  const step = (courant * CROSSING) / cells;
  const steps = 1.5e7 / perCell;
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
  const run = await SteadyRun.of(input, setup);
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

export async function withoutCollisions(setup: Setup, accommodation: number): Promise<Check[]> {
  const plates: Plates = {
    numberDensity: 1e12,
    temperatures: [200, 600],
    speed: 400,
    accommodation,
  };
  const [own, other] = plates.temperatures;
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 1], cells: [4] },
    initial: { numberDensity: plates.numberDensity, temperature: Math.sqrt(own * other) },
    boundaries: {
      xMin: { type: 'wall', temperature: own, accommodation, velocity: [0, 0, -100] },
      xMax: {
        type: 'wall',
        temperature: other,
        accommodation,
        velocity: [0, 0, plates.speed - 100],
      },
    },
    particles: { count: 2000 },
    // Steps are long, since the slowest molecules take many crossings to meet a plate.
    time: schedule(2 * CROSSING, 50, 4000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const { shear, heatFlux, incidentFlux } = plateLoads(ARGON, plates);
  return [
    near(
      'shear',
      run.estimate(({ loads }) => loads.shearZ[0]),
      shear,
      0.01,
      'Pa',
    ),
    near(
      'heat flux',
      run.estimate(({ loads }) => loads.heatFlux[0]),
      heatFlux,
      0.01,
      'W/m²',
    ),
    near(
      'incident flux',
      run.estimate(({ loads }) => loads.incidentFlux[0]),
      incidentFlux,
      0.01,
      '1/m²/s',
    ),
  ];
}

/** The example, with the pressure and step that keep its Knudsen and Courant numbers in any gas. */
async function fourierCase(
  setup: Setup,
  gas: Gas,
  solver: Choices,
  perCell: number,
): Promise<Case> {
  const { initial, time } = await example('fourier', []);
  const { numberDensity, temperature } = initial;
  const slowness = Math.sqrt(gas.mass / ARGON.mass);
  const thickness = viscosity(gas, temperature) / viscosity(ARGON, temperature);
  return example(
    'fourier',
    changes({
      gas,
      solver,
      initial: { temperature, numberDensity: (numberDensity * thickness) / slowness },
      particles: { perCell },
      time: schedule(time.step * slowness, 500, 9000, setup),
    }),
  );
}

export async function heatConduction(
  setup: Setup,
  gas = ARGON,
  solver: Choices = {},
  perCell = 500,
): Promise<Check[]> {
  const input = await fourierCase(setup, gas, solver, perCell);
  const run = await SteadyRun.of(input, setup);
  const { p, volume } = run.averages.fields;
  const gap = input.domain.x[1];
  const walls = Object.values(input.boundaries).flatMap((face) =>
    face.type === 'wall' ? [face.temperature] : [],
  );
  const exact = conduction(gas, weightedMean(p, volume), gap, walls);
  const atWalls = run.estimate(({ loads }) => (loads.heatFlux[0] - loads.heatFlux[1]) / 2);
  const inGas = run.estimate(({ fields }) => -weightedMean(fields.qx, volume));
  const middle = run.estimate(({ fields: { x, T } }) =>
    weightedMean(T, volume, (cell) => Math.abs(x[cell] / gap - 0.5) < 0.05),
  );
  return [
    near('heat flux at the walls', atWalls, exact.heatFlux, 0.02, 'W/m²'),
    near('heat flux in the gas', inGas, exact.heatFlux, 0.02, 'W/m²'),
    near('temperature midway', middle, exact.temperature, 0.01, 'K'),
  ];
}

export const plates: Topic = {
  ...trialsOf('at rest', RESTS, atRest),
  'free-molecular, diffuse': (setup) => withoutCollisions(setup, 1),
  'free-molecular, accommodation 0.6': (setup) => withoutCollisions(setup, 0.6),
  'fourier example, against slip theory': (setup) => heatConduction(setup),
};
