/** Exchange between two plates: without collisions, and by conduction. */
import { type Case, type Gas, parseCase } from '@rarefy/core';
import { example } from '../../paper/context.ts';
import { type Check, near } from '../check.ts';
import { SteadyRun, weightedMean } from '../run.ts';
import { type Plates, plateLoads } from '../theory/free-molecular.ts';
import { ARGON, theta, viscosity } from '../theory/gas.ts';
import { conduction } from '../theory/slip.ts';
import { changes, type Choices, schedule, type Setup, type Topic } from '../trial.ts';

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
    time: schedule(2 / Math.sqrt(theta(ARGON, own)), 50, 4000, setup),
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
  'free-molecular, diffuse': (setup) => withoutCollisions(setup, 1),
  'free-molecular, accommodation 0.6': (setup) => withoutCollisions(setup, 0.6),
  'fourier example, against slip theory': (setup) => heatConduction(setup),
};
