/** Cases that leave the particles, the step, the start of averaging and the end to rarefy. */
import type { Results, Summary } from '@rarefy/core';
import { loadCase } from '@rarefy/core/node';
import { example, referenceTable } from '../../paper/context.ts';
import { binned } from '../../paper/cylinder.ts';
import { atMost, between, type Check, type Estimate, exactly, largest } from '../check.ts';
import { relativeError, sampleMean, shown, small } from '../check.ts';
import { DEFAULT_CASES, type DefaultCase } from '../default-cases.ts';
import { resultsOf } from '../run.ts';
import { changes, type Setup, type Topic, trialsOf } from '../trial.ts';

const DEGREES = 10;
/** One run knows the nose only to about 2.5 %. */
const NOSE_SEEDS = 8;

async function leftAlone(
  setup: Setup,
  { file, set }: DefaultCase,
  more: string[] = [],
): Promise<Results> {
  return resultsOf(await loadCase(file, { set: [...set, ...more] }), setup);
}

function choices({ summary }: Results): Check[] {
  const { time } = summary.case;
  return [
    shown('step', exactly(time.step), 's'),
    shown('particles', exactly(summary.particles)),
    shown('coarse steps', exactly(Math.round(time.coarseUntil! / time.step))),
    shown('all steps to settle', exactly(summary.steps - summary.averagedSteps)),
    shown('steps averaged', exactly(summary.averagedSteps)),
    atMost(
      'time reached, over the end',
      exactly(summary.time / ('end' in time ? time.end : NaN)),
      0.9,
    ),
    between('warnings', exactly(summary.warnings.length), 0, 0),
  ];
}

async function atNose(results: Results): Promise<number> {
  const [nose] = (await referenceTable('cylinder-dsmc'))('heatFlux');
  return binned(results, 'heatFlux', DEGREES)[0] / nose - 1;
}

async function cylinder(setup: Setup): Promise<Check[]> {
  const runs: Results[] = [];
  for (let run = 0; run < NOSE_SEEDS; run++) {
    runs.push(await leftAlone({ ...setup, seed: setup.seed + run }, DEFAULT_CASES.cylinder));
  }
  const errors = await Promise.all(runs.map(atNose));
  const mean = sampleMean(errors);
  return [
    small(`heat flux at the nose, mean of ${NOSE_SEEDS} seeds`, mean, 0.04),
    shown('of the first', exactly(100 * errors[0]), '%'),
    shown('its scatter', exactly(100 * mean.noise * Math.sqrt(NOSE_SEEDS)), '%'),
    ...choices(runs[0]),
  ];
}

async function longSteps(setup: Setup, time: Record<string, unknown>): Promise<Check[]> {
  const results = await resultsOf(
    await example('cylinder', changes({ time: { step: 16e-7, local: true, ...time } })),
    setup,
  );
  return [
    small('heat flux at the nose', exactly(await atNose(results)), 0.06),
    shown('longest step', exactly(results.summary.case.time.step), 's'),
  ];
}

/** Each wall's force along x and its heat, unless that is noise, and the flow through xMin. */
function loadsOf({ surfaces, openings }: Summary): Estimate[] {
  return [
    ...Object.values(surfaces).flatMap((wall) => [
      { value: wall.force[0], noise: wall.force_se![0] },
      { value: wall.heat, noise: wall.heat_se! },
    ]),
    { value: openings.xMin.massFlow, noise: openings.xMin.massFlow_se! },
  ];
}

function worstLoad(results: Results, reference: Results): Estimate {
  const [ours, theirs] = [results, reference].map(({ summary }) => loadsOf(summary));
  return largest(
    theirs.flatMap((load, at) =>
      Math.abs(load.value) > 10 * load.noise ? [relativeError(ours[at], load)] : [],
    ),
  );
}

/**
 * The first reference has one weight, four times the particles or more, and one step that is far shorter. The second has
 * half that step and twice those particles, and so shows whether the first has converged on these base cells.
 */
async function againstUniform(setup: Setup, flow: DefaultCase): Promise<Check[]> {
  const results = await leftAlone(setup, flow);
  const plain = ['time.local=false', 'particles.weighting=uniform'];
  const uniform = await leftAlone(setup, flow, plain);
  const { time, particles } = uniform.summary.case;
  const weight = 'weight' in particles ? Number(particles.weight) : NaN;
  const halved = changes({ 'time.step': time.step / 2, 'particles.weight': weight / 2 });
  const finer = await leftAlone(setup, flow, [...plain, ...halved]);
  return [
    small('worst load, against uniform steps and weights', worstLoad(results, uniform), 0.03),
    small('against half that step and weight', worstLoad(results, finer), 0.03),
    small('the two references, against each other', worstLoad(uniform, finer), 0.03),
    ...choices(results),
  ];
}

async function couette(setup: Setup): Promise<Check[]> {
  const set = changes({ particles: null, time: { end: 10, tolerance: 0.01 } });
  const results = await resultsOf(await example('couette-rarefied', set), setup);
  const [stress] = (await referenceTable('couette-rarefied-esbgk'))('pxy');
  const { force, force_se = [NaN, NaN, NaN] } = results.summary.surfaces.xMax;
  const error = { value: Math.abs(force[1] / stress) - 1, noise: Math.abs(force_se[1] / stress) };
  // Three times the tolerance asked for.
  return [small('wall shear', error, 0.03), ...choices(results)];
}

const { cylinder: _, ...OTHERS } = DEFAULT_CASES;

export const defaults: Topic = {
  'to a tolerance of 1 %, Couette flow': couette,
  'to a tolerance of 1 %, cylinder': cylinder,
  ...trialsOf('to a tolerance of 1 %', OTHERS, againstUniform),
  ...trialsOf<Record<string, unknown>>(
    'cylinder with local steps of at most 16e-7 s',
    {
      'to its own end': { end: 1.9e-4, averageFrom: 0.9e-4 },
      'for a number of steps': { steps: 600, averageFrom: 'auto' },
    },
    longSteps,
  ),
};
