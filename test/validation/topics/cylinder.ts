/** The Mach 22 cylinder, against SPARTA's DSMC in bins of 10° from the stagnation point. */
import { example, referenceTable } from '../../paper/context.ts';
import { binned } from '../../paper/cylinder.ts';
import { atMost, type Check, type Estimate, largest, ratio, shown, small } from '../check.ts';
import { SteadyRun } from '../run.ts';
import { changes, type Choices, schedule, type Setup, type Topic } from '../trial.ts';

const DEGREES = 10;

/** The example's. */
const SETTLING = 9e-5;
const AVERAGING = 1e-4;
const WEIGHT = 6e12;

/** Each bin's error, as a share of the table's value at the nose. */
async function errors(
  setup: Setup,
  solver: Choices,
  step: number,
): Promise<Record<'heatFlux' | 'pressure', Estimate[]>> {
  const time = schedule(step, SETTLING / step, Math.max(AVERAGING / step, 125), {
    ...setup,
    effort: 1,
  });
  const set = changes({ solver, time, 'particles.weight': WEIGHT / setup.effort });
  const run = await SteadyRun.of(await example('cylinder', set), setup);
  const column = await referenceTable('cylinder-dsmc');
  const [heatFlux, pressure] = (['heatFlux', 'pressure'] as const).map((load) =>
    run.estimateEach((averages) => {
      const ours = binned({ ...averages, history: [] }, load, DEGREES);
      return column(load).map((value, bin, [nose]) => (ours[bin] - value) / nose);
    }),
  );
  return { heatFlux, pressure };
}

async function resolved(setup: Setup, solver: Choices): Promise<Check[]> {
  const { heatFlux, pressure } = await errors(setup, solver, 1e-7);
  return [
    small('heat flux, worst bin', largest(heatFlux), 0.06),
    small('pressure, worst bin', largest(pressure), 0.03),
  ];
}

/** @param peer The error that SPARTACUS's USP makes at this step. */
async function longSteps(setup: Setup, step: number, peer: number): Promise<Check[]> {
  const [ours] = (await errors(setup, {}, step)).heatFlux;
  const checks = [small('heat flux at the nose', ours, peer)];
  for (const method of ['spbgk', 'ed'] as const) {
    const [theirs] = (await errors(setup, { method }, step)).heatFlux;
    const { value, noise } = ratio(ours, theirs);
    checks.push(
      shown(
        `the same for ${method}`,
        { value: 100 * theirs.value, noise: 100 * theirs.noise },
        '%',
      ),
      atMost(`our error over ${method}'s`, { value: Math.abs(value), noise }, 1),
    );
  }
  return checks;
}

export const cylinder: Topic = {
  'Δt = 1e-7 s, esbgk': (setup) => resolved(setup, { model: 'esbgk' }),
  'Δt = 1e-7 s, shakhov': (setup) => resolved(setup, { model: 'shakhov' }),
  'Δt = 8e-7 s': (setup) => longSteps(setup, 8e-7, 0.21),
  'Δt = 16e-7 s': (setup) => longSteps(setup, 16e-7, 0.48),
};
