/** The examples that no theory covers, against DSMC, which is itself checked against SPARTA. */
import { onBaseCells } from '../../../packages/core/src/study/base-cells.ts';
import { example } from '../../paper/context.ts';
import { type Check, type Estimate, largest, minus, relativeError, small } from '../check.ts';
import { type Averages, SteadyRun } from '../run.ts';
import { changes, schedule, type Setup, type Topic } from '../trial.ts';

const LID_SPEED = 200;

function errorOf(runs: SteadyRun[], figure: (averages: Averages) => number): Estimate {
  const [ours, reference] = runs.map((run) => run.estimate(figure));
  return relativeError(ours, reference);
}

/** ux along the upright line through the middle and uy along the level one, over the lid's speed. */
function centreLines({ fields, summary }: Averages): number[] {
  const { domain } = summary.case;
  const [side] = domain.cells;
  const [ux, uy] = (['ux', 'uy'] as const).map((field) => onBaseCells(domain, fields, field));
  return Array.from({ length: side }).flatMap((_, at) => [
    (ux[at * side + side / 2 - 1] + ux[at * side + side / 2]) / (2 * LID_SPEED),
    (uy[(side / 2 - 1) * side + at] + uy[(side / 2) * side + at]) / (2 * LID_SPEED),
  ]);
}

async function cavity(setup: Setup): Promise<Check[]> {
  const runs: SteadyRun[] = [];
  for (const set of [
    { time: schedule(1e-7, 200, 2800, setup) },
    // Cells are 0.6 free paths wide, and a step is 0.3 collision times.
    { time: schedule(4e-8, 500, 7000, setup), 'solver.method': 'dsmc', 'particles.perCell': 40 },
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
