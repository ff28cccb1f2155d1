/** Round bodies whose loads are known exactly: in equilibrium, and in free-molecular flow. */
import { parseCase, type State } from '@rarefy/core';
import {
  binaryStl,
  trianglesOf,
} from '../../../packages/core/src/geometry/samples.test-support.ts';
import { sphere } from '../../../packages/core/src/geometry/shapes.ts';
import { type Check, type Estimate, near, small, withinNoise } from '../check.ts';
import { type Averages, SteadyRun, weightedMean } from '../run.ts';
import { openBox, type Space } from '../spaces.ts';
import { sphereLoads } from '../theory/free-molecular.ts';
import { ARGON, BOLTZMANN, densityFor, theta } from '../theory/gas.ts';
import { type Choices, METHODS, schedule, type Setup, type Topic } from '../trial.ts';

const TEMPERATURE = 300;
const SPEED = Math.sqrt(theta(ARGON, TEMPERATURE));

/** Off the grid's centre, so that it cuts cells in many ways. */
function ball(space: Space, radius: number): object {
  const center = { '2D': [0.02, -0.03], axisymmetric: [0.02, 0], '3D': [0.02, -0.03, 0.01] }[space];
  return { shape: space === '2D' ? 'circle' : 'sphere', center, radius };
}

/** Means over the cells that the body cuts. */
function besideBody({ fields, shapes }: Averages, space: Space, field: 'n' | 'T'): number {
  const isCut = (cell: number): boolean => {
    const [x0, y0, z0, x1, y1, z1] = shapes.cellBoxes.subarray(6 * cell, 6 * cell + 6);
    const depth = { '2D': 1, axisymmetric: Math.PI * (y0 + y1), '3D': z1 - z0 }[space];
    return Math.abs(fields.volume[cell] / ((x1 - x0) * (y1 - y0) * depth) - 1) > 1e-3;
  };
  return weightedMean(fields[field], fields.volume, isCut);
}

export async function bodyAtRest(
  setup: Setup,
  space: Space,
  solver: Choices,
  stepOverTau: number,
  perCell = 1600,
): Promise<Check[]> {
  const cells = space === '3D' ? 4 : 8;
  const step = 0.5 / cells / SPEED;
  const numberDensity = densityFor(ARGON, TEMPERATURE, step / stepOverTau);
  const input = parseCase({
    gas: 'argon',
    ...openBox(space, cells, space === '3D' ? undefined : { levels: 1, minParticles: 30 }),
    initial: { numberDensity, temperature: TEMPERATURE },
    bodies: [{ name: 'ball', ...ball(space, 0.3), wall: { temperature: TEMPERATURE } }],
    solver,
    particles: { perCell },
    time: schedule(step, 40, 8e5 / perCell, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const pressure = numberDensity * BOLTZMANN * TEMPERATURE;
  const incidentFlux = (numberDensity * SPEED) / Math.sqrt(2 * Math.PI);
  const onWall = (load: 'pressure' | 'heatFlux' | 'incidentFlux', scale: number): Estimate =>
    run.estimate(({ loads }) => weightedMean(loads[load], loads.area) / scale);
  const beside = (field: 'n' | 'T', expected: number): Estimate =>
    run.estimate((averages) => besideBody(averages, space, field) / expected - 1);
  return [
    near('wall pressure', onWall('pressure', 1), pressure, 0.01, 'Pa'),
    withinNoise(
      'net heat, over the incident energy',
      onWall('heatFlux', 2 * BOLTZMANN * TEMPERATURE * incidentFlux),
    ),
    small('n in the cut cells', beside('n', numberDensity), 0.01),
    small('T in the cut cells', beside('T', TEMPERATURE), 0.01),
  ];
}

export async function freeMolecularSphere(
  setup: Setup,
  space: 'axisymmetric' | '3D',
  speedRatio: number,
): Promise<Check[]> {
  const [radius, wall] = [0.4, { temperature: 500 }];
  const speed = speedRatio * Math.SQRT2 * SPEED;
  const direction = space === '3D' ? [0.6, -0.64, 0.48] : [1, 0, 0];
  const [x, y, z] = direction.map((part) => part * speed);
  const stream: State = { numberDensity: 1e12, temperature: TEMPERATURE, velocity: [x, y, z] };
  const shape =
    space === '3D' ? { file: 'ball.stl', translate: [0.02, -0.03, 0.01] } : ball(space, radius);
  const input = parseCase(
    {
      gas: 'argon',
      ...openBox(space, 6),
      initial: stream,
      bodies: [{ name: 'ball', ...shape, wall }],
      particles: { count: 5000 },
      time: schedule(0.25 / (SPEED + speed), 40, 4000, setup),
    },
    { files: { 'ball.stl': binaryStl(trianglesOf(sphere([0, 0, 0], radius, radius / 5))) } },
  );
  const run = await SteadyRun.of(input, setup);
  const exact = sphereLoads(ARGON, stream, radius, wall.temperature);
  const drag = run.estimate(({ summary }) =>
    summary.surfaces.ball.force.reduce((sum, part, axis) => sum + part * direction[axis], 0),
  );
  return [
    near('drag', drag, exact.drag, 0.02, 'N'),
    near(
      'heat',
      run.estimate(({ summary }) => summary.surfaces.ball.heat),
      exact.heat,
      0.02,
      'W',
    ),
  ];
}

export const bodies: Topic = {
  'at rest, 2D, refined': (setup) => bodyAtRest(setup, '2D', {}, 1),
  'at rest, 2D, refined, Δt = 10 τ': (setup) => bodyAtRest(setup, '2D', {}, 10),
  'at rest, 3D': (setup) => bodyAtRest(setup, '3D', {}, 3),
  ...Object.fromEntries(
    METHODS.map((method) => [
      `at rest, axisymmetric, refined, ${method}`,
      (setup: Setup) => bodyAtRest(setup, 'axisymmetric', { method }, method === 'dsmc' ? 0.2 : 1),
    ]),
  ),
  'free-molecular sphere, axisymmetric, slow': (setup) =>
    freeMolecularSphere(setup, 'axisymmetric', 0.5),
  'free-molecular sphere, axisymmetric, fast': (setup) =>
    freeMolecularSphere(setup, 'axisymmetric', 5),
  'free-molecular sphere, 3D from an STL file': (setup) => freeMolecularSphere(setup, '3D', 3),
};
