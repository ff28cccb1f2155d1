/** Cases that leave the particles, the step, the start of averaging and the end to rarefy. */
import type { Results } from '@rarefy/core';
import { example, referenceTable } from '../../paper/context.ts';
import { binned } from '../../paper/cylinder.ts';
import { atMost, between, type Check, exactly, shown, small } from '../check.ts';
import { simulate } from '../run.ts';
import { changes, type Setup, type Topic } from '../trial.ts';

const DEGREES = 10;

async function leftAlone(setup: Setup, name: string, end: number): Promise<Results> {
  const time = { end, averageFrom: 'auto', tolerance: 0.01 };
  const input = await example(name, changes({ particles: null, time }));
  return simulate(input, setup, async (simulation) => {
    await simulation.run();
    return simulation.results();
  });
}

function choices({ summary }: Results, end: number): Check[] {
  return [
    shown('step', exactly(summary.case.time.step), 's'),
    shown('particles', exactly(summary.particles)),
    shown('steps to settle', exactly(summary.steps - summary.averagedSteps)),
    shown('steps averaged', exactly(summary.averagedSteps)),
    atMost('time reached, over the end', exactly(summary.time / end), 0.9),
    between('warnings', exactly(summary.warnings.length), 0, 0),
  ];
}

async function cylinder(setup: Setup): Promise<Check[]> {
  const end = 1e-3;
  const results = await leftAlone(setup, 'cylinder', end);
  const [nose] = (await referenceTable('cylinder-dsmc'))('heatFlux');
  const [ours] = binned(results, 'heatFlux', DEGREES);
  return [small('heat flux at the nose', exactly(ours / nose - 1), 0.08), ...choices(results, end)];
}

async function couette(setup: Setup): Promise<Check[]> {
  const end = 10;
  const results = await leftAlone(setup, 'couette-rarefied', end);
  const [stress] = (await referenceTable('couette-rarefied-esbgk'))('pxy');
  const { force, force_se = [NaN, NaN, NaN] } = results.summary.surfaces.xMax;
  const error = { value: Math.abs(force[1] / stress) - 1, noise: Math.abs(force_se[1] / stress) };
  // Three times the tolerance asked for.
  return [small('wall shear', error, 0.03), ...choices(results, end)];
}

export const defaults: Topic = {
  'Couette flow, to a tolerance of 1 %': couette,
  'cylinder, to a tolerance of 1 %': cylinder,
};
