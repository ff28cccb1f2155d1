/** The examples that no theory covers, against DSMC, which is itself checked against SPARTA. */
import { example } from '../../paper/context.ts';
import { type Check, type Estimate, largest, minus, relativeError, small } from '../check.ts';
import { type Averages, SteadyRun, weightedMean } from '../run.ts';
import { changes, schedule, type Setup, type Topic } from '../trial.ts';

/** The cavity example's, with its cells along a side. */
const SIDE = 1e-3;
const LID_SPEED = 200;
const PATCHES = 32;

function errorOf(runs: SteadyRun[], figure: (averages: Averages) => number): Estimate {
  const [ours, reference] = runs.map((run) => run.estimate(figure));
  return relativeError(ours, reference);
}

/** ux along the upright line through the middle and uy along the level one, over the lid's speed. */
function centreLines({ fields: { x, y, n, ux, uy } }: Averages): number[] {
  const isIn = (position: number, patch: number): boolean =>
    Math.floor((position / SIDE) * PATCHES) === patch;
  const isCentral = (position: number): boolean => Math.abs(position / SIDE - 0.5) < 1 / PATCHES;
  return Array.from({ length: PATCHES }).flatMap((_, patch) => [
    weightedMean(ux, n, (cell) => isCentral(x[cell]) && isIn(y[cell], patch)) / LID_SPEED,
    weightedMean(uy, n, (cell) => isCentral(y[cell]) && isIn(x[cell], patch)) / LID_SPEED,
  ]);
}

async function cavity(setup: Setup): Promise<Check[]> {
  const runs: SteadyRun[] = [];
  for (const set of [
    { time: schedule(1e-7, 200, 2800, setup) },
    // DSMC's viscosity grows with the squares of these: 0.3 free paths a cell, 0.15 collisions a step.
    {
      time: schedule(2e-8, 1000, 7000, setup),
      'solver.method': 'dsmc',
      'domain.cells': [64, 64],
      'particles.perCell': 10,
    },
  ]) {
    runs.push(await SteadyRun.of(await example('cavity', changes(set)), setup));
  }
  const [ours, reference] = runs.map((run) => run.estimateEach(centreLines));
  const gaps = ours.map((speed, at) => minus(speed, reference[at]));
  return [
    small(
      'drag on the lid',
      errorOf(runs, ({ summary }) => summary.surfaces.yMax.force[0]),
      0.03,
    ),
    small("speed on the centre lines over the lid's, worst cell", largest(gaps), 0.02),
  ];
}

async function sphereCone(setup: Setup): Promise<Check[]> {
  const runs: SteadyRun[] = [];
  for (const set of [
    { time: schedule(5e-7, 800, 1200, setup) },
    // At the nose a free path is 0.3 mm, and a collision time 0.7 µs.
    {
      time: schedule(2e-7, 2000, 2000, setup),
      'solver.method': 'dsmc',
      'domain.refine': { levels: 4, minParticles: 8 },
    },
  ]) {
    runs.push(await SteadyRun.of(await example('sphere-cone', changes(set)), setup));
  }
  return [
    small(
      'drag',
      errorOf(runs, ({ summary }) => summary.surfaces.capsule.force[0]),
      0.03,
    ),
    small(
      'heat',
      errorOf(runs, ({ summary }) => summary.surfaces.capsule.heat),
      0.05,
    ),
  ];
}

export const examples: Topic = {
  'cavity, against dsmc': cavity,
  'sphere-cone, against dsmc': sphereCone,
};
