/** Changes of step and of weight from cell to cell, which must leave no mark on a steady flow. */
import { type Case, type Fields, parseCase } from '@rarefy/core';
import {
  type Check,
  type Estimate,
  largest,
  minus,
  ratio,
  relativeError,
  shown,
  small,
} from '../check.ts';
import { gradedByHand, type Levels } from '../graded.ts';
import { SteadyRun, weightedMean } from '../run.ts';
import { schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

export interface Uniform {
  space: '1D' | '2D' | 'axisymmetric' | '3D';
  changes: 'step' | 'weight' | 'both';
  /** Over √(kT/m), along x. A gas at rest lies between walls. */
  speed: number;
  /** The mean free path, in cells. */
  path: number;
  method?: Case['solver']['method'];
  gas?: string;
  /** Times the usual steps, where the noise of the zones on the axis would come near the bar. */
  length?: number;
}

// prettier-ignore
export const UNIFORM: Record<string, Uniform> = {
  'steps, dense gas at rest': { space: '1D', changes: 'step', speed: 0, path: 0.2 },
  'steps, a dense stream': { space: '2D', changes: 'step', speed: 2, path: 0.2 },
  'steps, free molecules in 3D': { space: '3D', changes: 'step', speed: 1, path: 1e4 },
  'steps, free molecules round an axis': { space: 'axisymmetric', changes: 'step', speed: 0, path: 1e4 },
  'weights, dense gas at rest': { space: '1D', changes: 'weight', speed: 0, path: 0.2 },
  'weights, thin gas at rest': { space: '2D', changes: 'weight', speed: 0, path: 3 },
  'weights, a dense stream': { space: '2D', changes: 'weight', speed: 2, path: 0.2 },
  'both, a slow stream round an axis': { space: 'axisymmetric', changes: 'both', speed: 0.5, path: 1, length: 5 },
  'both, air at rest': { space: '2D', changes: 'both', speed: 0, path: 1, gas: 'air' },
  'both, a stream of air by dsmc': { space: '3D', changes: 'both', speed: 1, path: 3, gas: 'air', method: 'dsmc' },
  'both, and of method': { space: '1D', changes: 'both', speed: 0.5, path: 1.8, method: 'hybrid' },
};

const [WIDTH, TEMPERATURE] = [1e-3, 300];
const CELLS = 12;
/** About √(kT/m), and the density at which the mean free path is a cell, for argon and air alike. */
const [THERMAL, DENSITY] = [270, 1.35e21];

/** 2 in the middle of the domain, or of its axis, then 1, and 0 outside. */
function ringOf({ space }: Uniform, place: number[]): number {
  const axes = { '1D': 1, '2D': 2, axisymmetric: 2, '3D': 3 }[space];
  const cells = Math.max(...place.slice(0, axes).map(Math.abs)) / WIDTH;
  return cells < 2 ? 2 : cells < 4 ? 1 : 0;
}

function uniformCase(setup: Setup, uniform: Uniform): Case {
  const { space, speed, path, method = 'cn', gas = 'argon', length = 1 } = uniform;
  const [half, side] = [
    (CELLS / 2) * WIDTH,
    speed > 0 ? 'inflow' : { type: 'wall', temperature: TEMPERATURE },
  ];
  const [across, axisymmetric] = [[-half, half], space === 'axisymmetric'];
  const domain = {
    '1D': { x: across, cells: [CELLS] },
    '2D': { x: across, y: across, cells: [CELLS, CELLS] },
    axisymmetric: { x: across, y: [0, half], cells: [CELLS, CELLS / 2], axisymmetric },
    '3D': { x: across, y: across, z: across, cells: [CELLS, CELLS, CELLS] },
  }[space];
  const faces = ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax']
    .slice(0, 2 * domain.cells.length)
    .filter((face) => !axisymmetric || face !== 'yMin');
  const steps = { '1D': 50_000, '2D': 20_000, axisymmetric: 20_000, '3D': 3000 }[space];
  return parseCase({
    gas,
    domain,
    initial: {
      numberDensity: DENSITY / path,
      temperature: TEMPERATURE,
      velocity: [speed * THERMAL, 0, 0],
    },
    boundaries: Object.fromEntries(faces.map((face) => [face, side])),
    solver: { method },
    particles: { perCell: { '1D': 200, '2D': 50, axisymmetric: 100, '3D': 20 }[space] },
    // The hybrid takes DSMC only where this has been halved.
    time: schedule((0.7 * WIDTH) / THERMAL, 0, length * steps, setup),
  });
}

async function gradedRun(input: Case, setup: Setup, levels: Levels): Promise<SteadyRun> {
  const simulation = await gradedByHand(input, setup, levels);
  return SteadyRun.on(input, simulation).finally(() => simulation.dispose());
}

export async function staysUniform(setup: Setup, uniform: Uniform): Promise<Check[]> {
  const { changes, path, speed } = uniform;
  const run = await gradedRun(uniformCase(setup, uniform), setup, (...place) => {
    const ring = ringOf(uniform, place);
    // With both, the weight changes back as the step does, and every cell has as many particles.
    return changes === 'step' ? [ring, 0] : changes === 'weight' ? [0, ring] : [ring, -ring];
  });

  // Half of each shell of cells around the middle, so that what enters cannot cancel what leaves.
  const zoneOf = ({ x, y, z }: Fields, cell: number): number => {
    const shell = Math.floor(Math.max(...[x, y, z].map((one) => Math.abs(one[cell]))) / WIDTH);
    return 2 * shell + Number(x[cell] > 0);
  };
  const worst = (name: 'n' | 'T' | 'ux', expected: number, scale = expected): Estimate =>
    largest(
      run.estimateEach(({ fields }) =>
        Array.from({ length: CELLS }, (_, zone) => {
          const isInZone = (cell: number): boolean => zoneOf(fields, cell) === zone;
          return (weightedMean(fields[name], fields.volume, isInZone) - expected) / scale;
        }),
      ),
    );
  return [
    small('density, worst zone', worst('n', DENSITY / path), 0.01),
    small('temperature', worst('T', TEMPERATURE), 0.01),
    small('velocity, over √(kT/m)', worst('ux', speed * THERMAL, THERMAL), 0.01),
  ];
}

/** Momentum and heat cross the changes of step in a gas whose step is several relaxation times. */
export async function carriesFluxes(setup: Setup, changes: Uniform['changes']): Promise<Check[]> {
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 24 * WIDTH], cells: [24] },
    initial: { numberDensity: 4 * DENSITY, temperature: TEMPERATURE },
    boundaries: {
      xMin: { type: 'wall', temperature: TEMPERATURE, velocity: [0, -300, 0] },
      xMax: { type: 'wall', temperature: TEMPERATURE, velocity: [0, 300, 0] },
    },
    particles: { perCell: 200 },
    time: schedule((0.7 * WIDTH) / THERMAL, 8000, 40_000, setup),
  });
  const figures = async (levels: Levels): Promise<Estimate[]> =>
    (await gradedRun(input, setup, levels)).estimateEach(({ summary, fields }) => {
      const { xMin, xMax } = summary.surfaces;
      // Steps that differ keep no mass while the flow develops, but no figure depends much on that.
      return [
        xMin.force[1],
        -xMax.force[1],
        xMin.heat + xMax.heat,
        xMin.heat - xMax.heat,
        Math.max(...fields.T),
      ];
    });
  const graded = await figures((x) => {
    const level = Math.min(2, Math.floor(x / (8 * WIDTH)));
    return changes === 'step' ? [level, 0] : [0, level];
  });
  const even = await figures(() => [0, 0]);
  const tilt = ratio(minus(graded[3], even[3]), even[2]);
  const errors = graded.map((figure, at) => relativeError(figure, even[at]));
  return [
    small('shear on either wall, against one step and weight', largest(errors.slice(0, 2)), 0.02),
    small('heat into both walls', errors[2], 0.02),
    // The gas is only a tenth hotter than the walls, so the clones' slight shift of T moves some heat between them.
    shown(
      'more into the first than the second',
      { value: 100 * tilt.value, noise: 100 * tilt.noise },
      '%',
    ),
    small('highest temperature', errors[4], 0.01),
  ];
}

export const localSteps: Topic = {
  ...trialsOf<Uniform>('across changes', UNIFORM, staysUniform),
  'Couette flow across changes of step': (setup) => carriesFluxes(setup, 'step'),
  'Couette flow across changes of weight': (setup) => carriesFluxes(setup, 'weight'),
};
