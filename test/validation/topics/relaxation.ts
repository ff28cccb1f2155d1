/** A uniform gas: how each integrator relaxes it, and how often DSMC's particles collide. */
import { type Case, type Fields, parseCase, type Simulation, type Solver } from '@rarefy/core';
import { type Check, near, withinNoise } from '../check.ts';
import { simulate, weightedMean } from '../run.ts';
import { ARGON, BOLTZMANN, collisionRate, PRANDTL, theta, viscosity } from '../theory/gas.ts';
import { type Moment, stepResponse } from '../theory/relaxation.ts';
import type { Choices, Setup, Topic } from '../trial.ts';

export type Scheme = Choices & Pick<Solver, 'method' | 'model'>;

const STATE = { numberDensity: 1e20, temperature: 400 };
const PRESSURE = STATE.numberDensity * BOLTZMANN * STATE.temperature;
const SPEED = Math.sqrt(theta(ARGON, STATE.temperature));
const CELLS = 4;
const STEPS = 3;

/** What the particles carry, in units of p and of p √θ. */
const MOST_CARRIED = 0.15;

/** Clipping Grad-13's negative lobes takes 0.8 % of a heat flux this large, and 9 % of 0.15. */
const MOST_DRAWN = 0.07;

/** The variance of one particle's share of each of the figures below, for a Maxwellian. */
const VARIANCE: Record<Moment, number> = { stress: 1, heatFlux: 2.5 };

const MODELS = ['esbgk', 'shakhov', 'bgk'] as const;

export const SCHEMES: Scheme[] = (['cn', 'usp', 'ed', 'spbgk'] as const).flatMap((method) => {
  const models = MODELS.filter((model) => method !== 'usp' || model !== 'esbgk');
  return models.flatMap((model): Scheme[] => [
    { method, model, sampling: 'matched', interpolation: 'linear' },
    { method, model, sampling: 'rejection', interpolation: 'stochastic' },
  ]);
});

export function titleOf({ method, model, sampling }: Scheme): string {
  return `${method}:${model}, ${sampling}`;
}

/** Along unit vectors that mix a shear with a normal stress, and two axes of heat flux. */
function momentsOf(fields: Fields): Record<Moment, number> {
  const mean = (column: Float64Array): number => weightedMean(column, fields.volume) / PRESSURE;
  return {
    stress: 0.8 * mean(fields.pxy) + 0.3 * (mean(fields.pxx) - mean(fields.pyy)),
    heatFlux: (0.6 * mean(fields.qx) - 0.8 * mean(fields.qz)) / SPEED,
  };
}

function box(width: number, settings: object): Case {
  return parseCase({
    gas: 'argon',
    domain: { x: [0, width], cells: [CELLS] },
    initial: STATE,
    boundaries: { xMin: 'periodic', xMax: 'periodic' },
    ...settings,
  });
}

async function follow(simulation: Simulation): Promise<Record<Moment, number>[]> {
  const series = [momentsOf(await simulation.fields())];
  while (series.length <= STEPS) {
    await simulation.step();
    series.push(momentsOf(await simulation.fields()));
  }
  return series;
}

/** Each step's miss of its factor, as a share of the moment that the particles first carry. */
async function misses(setup: Setup, solver: Scheme, stepOverTau: number): Promise<Check[][]> {
  const tau =
    viscosity(ARGON, STATE.temperature) / PRESSURE / (solver.model === 'esbgk' ? PRANDTL : 1);
  const step = stepOverTau * tau;
  const count = Math.round(1e6 * setup.effort);
  const input = box(CELLS * SPEED * step, {
    solver,
    particles: { count },
    time: { step, steps: STEPS },
  });
  const moments = ['stress', 'heatFlux'] as const;
  const responses = moments.map((moment) => stepResponse(solver, moment, stepOverTau));
  // The trapezoidal rule's first step magnifies what the particles carry by up to 1 / visible.
  const isTrapezoidal = solver.method === 'cn' || solver.method === 'usp';
  const amplitudes = responses.map(({ factor }) =>
    Math.min(MOST_CARRIED, isTrapezoidal && factor < 0 ? MOST_DRAWN / -factor : Infinity),
  );
  const starts = responses.map(
    ({ visible }, index) => amplitudes[index] * (isTrapezoidal ? visible : 1),
  );
  const [stress, flux] = [starts[0] * PRESSURE, starts[1] * PRESSURE * SPEED];
  const series = await simulate(input, setup, follow, () => ({
    ...STATE,
    stress: { xy: 0.8 * stress, xx: 0.6 * stress, yy: -0.6 * stress },
    heatFlux: [0.6 * flux, 0, -0.8 * flux],
  }));
  return moments.map((moment, index) => {
    const { factor, visible } = responses[index];
    const values = [starts[index], ...series.slice(1).map((measured) => measured[moment])];
    // A step redraws at most every particle, and at worst independently of its old velocity.
    const noise = Math.sqrt(VARIANCE[moment] / count) / amplitudes[index];
    return values.slice(1).map((value, before) =>
      withinNoise(
        `${moment === 'stress' ? 'stress' : 'heat flux'}, worst miss: Δt = ${stepOverTau} τ, step ${before + 1}`,
        {
          value: (value - factor * values[before]) / (visible * amplitudes[index]),
          noise,
        },
      ),
    );
  });
}

export async function uniformRelaxation(
  setup: Setup,
  solver: Scheme,
  stepsOverTau = [0.1, 1, 1.9, 2.1, 10, 100],
): Promise<Check[]> {
  const all: Check[][][] = [];
  for (const stepOverTau of stepsOverTau) all.push(await misses(setup, solver, stepOverTau));
  return [0, 1].map((moment) =>
    all
      .flatMap((checks) => checks[moment])
      .reduce((worst, check) =>
        Number.isNaN(check.value) ||
        Math.abs(check.value) / check.noise > Math.abs(worst.value) / worst.noise
          ? check
          : worst,
      ),
  );
}

export async function collisions(setup: Setup, omega: number, perCell: number): Promise<Check[]> {
  const gas = { ...ARGON, omega };
  const rate = collisionRate(gas, STATE.numberDensity, STATE.temperature);
  const [step, cells] = [0.3 / rate, 10000 / perCell];
  const input = box(1, {
    gas,
    // Cells start with equal counts, and so too few pairs. One long flight mixes them.
    domain: { x: [0, (cells * SPEED * step) / 50], cells: [cells] },
    solver: { method: 'dsmc' },
    particles: { perCell },
    time: { step, steps: Math.ceil(1000 * setup.effort), averageFrom: 0 },
  });
  const [first, { fields, summary }] = await simulate(input, setup, async (simulation) => {
    await simulation.step();
    const mixed = await simulation.summary();
    await simulation.run();
    return [mixed, await simulation.results()] as const;
  });
  const pairs = (summary.collisions ?? 0) - (first.collisions ?? 0);
  const value = (2 * pairs) / ((summary.particleSteps - first.particleSteps) * step);
  const expected = collisionRate(gas, STATE.numberDensity, weightedMean(fields.T, fields.n));
  const name = `collision rate, ω = ${omega}, ${perCell} a cell`;
  return [near(name, { value, noise: value / Math.sqrt(pairs) }, expected, 0.01, '1/s')];
}

export const relaxation: Topic = {
  ...Object.fromEntries(
    SCHEMES.map((scheme) => [titleOf(scheme), (setup: Setup) => uniformRelaxation(setup, scheme)]),
  ),
  dsmc: async (setup) => [
    ...(await collisions(setup, 0.77, 20)),
    ...(await collisions(setup, 0.77, 2)),
    ...(await collisions(setup, 0.5, 20)),
    ...(await collisions(setup, 1, 20)),
  ],
};
