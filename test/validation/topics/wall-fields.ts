/** Walls whose velocity or temperature differs from place to place. */
import { parseCase } from '@rarefy/core';
import { atLeast, type Check, exactly, largest, near, small } from '../check.ts';
import { SteadyRun, weightedMean } from '../run.ts';
import { openBox, type Space } from '../spaces.ts';
import { ARGON, BOLTZMANN, densityFor, theta } from '../theory/gas.ts';
import { schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

const STEFAN_BOLTZMANN = 5.670374e-8;
const TEMPERATURE = 300;
const SPEED = Math.sqrt(theta(ARGON, TEMPERATURE));
const THIN = { numberDensity: 1e12, temperature: TEMPERATURE };
const MASS_FLUX = (ARGON.mass * THIN.numberDensity * SPEED) / Math.sqrt(2 * Math.PI);

const RADIUS = 0.3;
const RATE = 1500;

/** With ∫ r² dA about the axis of spin. */
type Rotor = [space: Space, body: object, axis: number[], inertia: number];

export const ROTORS: Record<string, Rotor> = {
  'a cylinder': [
    '2D',
    { shape: 'circle', center: [0.1, -0.05] },
    [0, 0, 1],
    2 * Math.PI * RADIUS ** 3,
  ],
  'a sphere, axisymmetric': [
    'axisymmetric',
    { shape: 'sphere', center: [0, 0] },
    [1, 0, 0],
    (8 / 3) * Math.PI * RADIUS ** 4,
  ],
  'a sphere in 3D': [
    '3D',
    { shape: 'sphere', center: [0.1, 0, 0] },
    [0.6, 0, -0.8],
    (8 / 3) * Math.PI * RADIUS ** 4,
  ],
};

/** In free-molecular gas, each molecule that strikes a convex body takes away its surface's velocity. */
export async function torque(setup: Setup, [space, body, axis, inertia]: Rotor): Promise<Check[]> {
  const wall = { temperature: TEMPERATURE, spin: { axis, rate: RATE } };
  const input = parseCase({
    gas: 'argon',
    ...openBox(space, 4),
    initial: THIN,
    bodies: [{ ...body, name: 'rotor', radius: RADIUS, wall }],
    solver: { method: 'dsmc' },
    particles: { count: 4000 },
    time: schedule(0.3 / SPEED, 20, 1000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const moment = run.estimate(({ summary }) =>
    axis.reduce((sum, part, at) => sum + part * summary.surfaces.rotor.moment![at], 0),
  );
  return [near('torque', moment, -MASS_FLUX * RATE * inertia, 0.02, 'N m')];
}

/** A tube of length 1 between chambers at 300 and 600 K. It starts at one density. */
export async function transpiration(setup: Setup): Promise<Check[]> {
  const wall = { temperature: '300 + 300 * min(1, max(0, x))' };
  const face = { type: 'wall', ...wall };
  const input = parseCase({
    gas: 'argon',
    domain: { x: [-0.5, 1.5], y: [0, 1], cells: [16, 4], axisymmetric: true },
    initial: THIN,
    boundaries: { xMin: face, xMax: face, yMax: face },
    bodies: [{ shape: 'box', min: [0, 0.25], max: [1, 2], wall }],
    solver: { method: 'dsmc' },
    particles: { count: 3000 },
    time: schedule(0.4 / SPEED, 400, 14000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const ratio = run.estimate(({ fields: { p, volume, x } }) => {
    const hot = weightedMean(p, volume, (cell) => x[cell] > 1);
    return hot / weightedMean(p, volume, (cell) => x[cell] < 0);
  });
  return [near('ratio of the pressures', ratio, Math.SQRT2, 0.02)];
}

const EMISSIVITY = 0.8;
const emitted = (temperature: number): number => EMISSIVITY * STEFAN_BOLTZMANN * temperature ** 4;

/** Mach 10 at a Knudsen number of about 0.1. */
async function hypersonic(setup: Setup): Promise<Check[]> {
  const wall = { temperature: 200, emissivity: EMISSIVITY };
  const input = parseCase({
    gas: 'argon',
    domain: { x: [-0.2, 0.05], y: [0, 0.25], cells: [25, 25] },
    initial: { numberDensity: 1e20, temperature: 200, velocity: [2630, 0, 0] },
    boundaries: { xMin: 'inflow', xMax: 'vacuum', yMin: 'symmetry', yMax: 'inflow' },
    bodies: [{ shape: 'circle', center: [0, 0], radius: 0.08, wall }],
    particles: { count: 20000 },
    time: schedule(2e-6, 500, 12000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const front = [...run.averages.loads.nx.keys()].filter((row) => run.averages.loads.nx[row] < 0);
  const errors = run.estimateEach(({ loads }) =>
    front.map((row) => emitted(loads.wallTemperature[row]) / loads.heatFlux[row] - 1),
  );
  return [
    atLeast('elements in front', exactly(front.length), 90),
    small('εσT⁴ against the heat flux, at worst', largest(errors), 0.03),
  ];
}

/** Solves εσT⁴ = q(T) by bisection. */
function equilibrium(heatFlux: (temperature: number) => number): number {
  let [low, high] = [0, 1e4];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    [low, high] = emitted(middle) < heatFlux(middle) ? [middle, high] : [low, middle];
  }
  return low;
}

type Plate = [numberDensity: number, particles: number];

export const PLATES: Record<string, Plate> = {
  'cooled by radiation': [1e20, 1000],
  'held by the gas': [1e23, 1000],
  'struck once in a step': [1e20, 2],
};

/** A plate across a beam, in a gap that is far below the mean free path. */
export async function inBeam(setup: Setup, [numberDensity, count]: Plate): Promise<Check[]> {
  const [gap, speed] = [1e-9, 2500];
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, gap], cells: 1 },
    initial: { numberDensity, temperature: TEMPERATURE, velocity: [speed, 0, 0] },
    boundaries: {
      xMin: 'inflow',
      xMax: { type: 'wall', temperature: 100, emissivity: EMISSIVITY },
    },
    solver: { method: 'dsmc' },
    particles: { weight: (numberDensity * gap) / count },
    time: schedule((0.5 * gap) / speed, 200, 4000 + 40000 / count, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const brought = (ARGON.mass * speed * speed) / 2 + 2.5 * BOLTZMANN * TEMPERATURE;
  const expected = equilibrium((T) => numberDensity * speed * (brought - 2 * BOLTZMANN * T));
  const measured = run.estimate(({ loads }) => loads.wallTemperature[0]);
  return [near('temperature', measured, expected, 0.01, 'K')];
}

/** Conduction over 50 relaxation lengths, where q falls far less with T than the blows suggest. */
async function conducting(setup: Setup): Promise<Check[]> {
  const gap = 1e-4;
  const relaxation = gap / (50 * SPEED);
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, gap], cells: 20 },
    initial: { numberDensity: densityFor(ARGON, TEMPERATURE, relaxation), temperature: 900 },
    boundaries: {
      xMin: { type: 'wall', temperature: 1500 },
      xMax: { type: 'wall', temperature: TEMPERATURE, emissivity: EMISSIVITY },
    },
    particles: { perCell: 400 },
    time: schedule(relaxation / 2, 2000, 12000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const error = run.estimate(
    ({ loads }) => emitted(loads.wallTemperature[1]) / loads.heatFlux[1] - 1,
  );
  return [small('εσT⁴ against the heat flux', error, 0.03)];
}

export const wallFields: Topic = {
  ...trialsOf('torque in free-molecular gas', ROTORS, torque),
  'thermal transpiration through a tube': transpiration,
  ...trialsOf('a radiating plate in a beam', PLATES, inBeam),
  'a radiating wall behind dense gas': conducting,
  'a radiating cylinder at Mach 10': hypersonic,
};
