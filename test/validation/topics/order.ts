/** How fast the error of the rarefied Couette flow falls with the time step. */
import { atLeast, atMost, between, type Check, type Estimate, ratio, shown } from '../check.ts';
import { distance, type Measures, runCouette } from '../couette.ts';
import { type Choices, PAPER, scaled, type Setup, type Topic } from '../trial.ts';

/** Each step, with the seconds to average over: the larger its error, the more noise it can bear. */
const COARSE = new Map([
  [8e-4, 2],
  [4e-4, 2],
  [2e-4, 4],
]);
const FINE = new Map([
  [2e-4, 2],
  [1e-4, 0.5],
  [5e-5, 2],
]);

/** Every step has its own random numbers, so that the runs' noise is independent. */
function runAt(setup: Setup, solver: Choices, step: number, averaging: number): Promise<Measures> {
  const seed = setup.seed + Math.round(step / 1e-6);
  return runCouette(
    { ...setup, seed },
    { flow: 'rarefied', solver, step, settling: 0.05, averaging },
  );
}

/** Of the least-squares line through log error against log step. */
function slope(errors: Map<number, Estimate>): Estimate {
  const centre = [...errors.keys()].reduce((sum, step) => sum + Math.log(step), 0) / errors.size;
  let [products, variance, squares] = [0, 0, 0];
  for (const [step, { value, noise }] of errors) {
    const lever = Math.log(step) - centre;
    products += lever * Math.log(value);
    variance += ((lever * noise) / value) ** 2;
    squares += lever ** 2;
  }
  return { value: products / squares, noise: Math.sqrt(variance) / squares };
}

function listed(errors: Map<number, Estimate>, reference: string): Check[] {
  return [...errors].map(([step, error]) =>
    shown(`L2 at ${step.toExponential()} s, against ${reference}`, error, 'K'),
  );
}

/** @param isResolved Whether the runs are long enough to lift the smallest error out of the noise. */
async function secondOrder(setup: Setup, solver: Choices, isResolved = true): Promise<Check[]> {
  const { temperatures } = await runAt(setup, solver, 1e-4, 4);
  const errors = new Map<number, Estimate>();
  for (const [step, averaging] of COARSE) {
    const run = await runAt(setup, solver, step, averaging);
    errors.set(step, distance(run.temperatures, temperatures));
  }
  const fit = isResolved
    ? atLeast('order', slope(errors), 1.8)
    : shown('order, which noise flattens', slope(errors));
  return [...listed(errors, 'its own 1e-4 s'), fit];
}

async function firstOrder(setup: Setup, settings: Choices): Promise<Check[]> {
  const errors = new Map<number, Estimate>();
  for (const [step, averaging] of FINE) {
    errors.set(step, (await runAt(setup, { ...settings, method: 'spbgk' }, step, averaging)).l2);
  }
  const [split] = errors.values();
  const { l2 } = await runAt(setup, settings, 2e-4, 2);
  return [
    ...listed(errors, 'the table'),
    between('order', slope(errors), 0.7, 1.3),
    atMost("cn's L2 over spbgk's, at 2e-4 s", ratio(l2, split), 0.25),
  ];
}

export const order: Topic = {
  // Corrected walls leave an error of about 1 K at 2e-4 s. It takes minutes to see that through
  // the noise, which are spent on the default method alone: enough that the order scatters by
  // about 0.05 from seed to seed, a quarter of the way from 2 to the bar.
  'cn:esbgk, defaults': (setup) => secondOrder(scaled(setup, 24), {}),
  'cn:shakhov, defaults': (setup) => secondOrder(scaled(setup, 0.25), { model: 'shakhov' }, false),
  'usp, defaults': (setup) => secondOrder(scaled(setup, 0.25), { method: 'usp' }, false),
  'spbgk, defaults': (setup) => firstOrder(scaled(setup, 0.5), {}),
  "cn:esbgk, the paper's settings": (setup) => secondOrder(setup, PAPER),
  "cn:shakhov, the paper's settings": (setup) => secondOrder(setup, { ...PAPER, model: 'shakhov' }),
  "usp, the paper's settings": (setup) => secondOrder(setup, { ...PAPER, method: 'usp' }),
  "spbgk, the paper's settings": (setup) => firstOrder(setup, PAPER),
};
