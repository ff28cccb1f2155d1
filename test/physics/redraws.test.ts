/** Which particles of a small cell the SIMD kernels redraw by rejection, and from what. */
import type { ParticleSample } from '@rarefy/core';
import { expect, test } from 'vitest';
import { ARGON, BOLTZMANN, PRANDTL, viscosity } from '../validation/theory/gas.ts';
import { agrees, box, expectAll, Fit, SPEED, start, STATE, stepFor } from './sharp.ts';

/** So dense, in cells of a metre, that in a step no particle leaves its cell or its place in it. */
const DENSE = { ...STATE, numberDensity: 1e28 };
const PRESSURE = DENSE.numberDensity * BOLTZMANN * DENSE.temperature;

type Velocity = number[];

function velocitiesOf({ ux, uy, uz }: ParticleSample, first: number, count: number): Velocity[] {
  return Array.from({ length: count }, (_, i) => [ux, uy, uz].map((u) => u[first + i] / SPEED));
}

/** For each cell: Δt p/μ, and the velocities before and after the first step, in units of `SPEED`. */
async function stepCells(solver: object, h: number, cells: number, perCell: number, flow = {}) {
  const step = stepFor(h, ARGON, DENSE);
  const simulation = await start(
    {
      ...box([cells], [cells]),
      initial: DENSE,
      solver,
      particles: { perCell },
      time: { step, steps: 1 },
    },
    { initial: () => ({ ...DENSE, ...flow }) },
  );
  const { particles, p, T } = await simulation.fields({ instant: true });
  const before = await simulation.particles();
  await simulation.step();
  const after = await simulation.particles();
  expect((await simulation.fields({ instant: true })).particles).toEqual(particles);
  let end = 0;
  return Array.from(particles, (count, cell) => ({
    rate: (step * p[cell]) / viscosity(ARGON, T[cell]),
    before: velocitiesOf(before, end, count),
    after: velocitiesOf(after, (end += count) - count, count),
  }));
}

const difference = (a: Velocity, b: Velocity) => a.map((value, axis) => value - b[axis]);
const dot = (a: Velocity, b: Velocity) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The shift and the scale keep the direction from one kept particle to another. */
function isRedrawn(before: Velocity[], after: Velocity[], i: number): boolean {
  return !before.some((_, j) => {
    const [a, b] = [difference(before[i], before[j]), difference(after[i], after[j])];
    return dot(a, b) ** 2 > (1 - 1e-9) * dot(a, a) * dot(b, b);
  });
}

// The first step starts from f, which gives `cn` and `ed` about half their usual P.
test.each([
  ['spbgk', 'esbgk', 0.015, (rate: number) => -Math.expm1(-PRANDTL * rate)],
  ['ed', 'shakhov', 0.2, (rate: number) => 1 - rate / Math.expm1(rate)],
  ['usp', 'shakhov', 0.01, (rate: number) => -Math.expm1(-rate)],
  ['cn', 'esbgk', 0.4, (rate: number) => (PRANDTL * rate) / 2],
])(
  '%s, %s: each particle is redrawn by itself, with the chance P',
  async (method, model, h, chance) => {
    const perCell = 19;
    const [none, first, last, all, pairs] = Array.from({ length: 5 }, () => new Fit());
    for (const { rate, before, after } of await stepCells({ method, model }, h, 12_000, perCell)) {
      const P = chance(rate);
      const redrawn = before.map((_, i) => Number(isRedrawn(before, after, i)));
      const [count, sum] = [redrawn.length, redrawn.reduce((a, b) => a + b)];
      none.add(Number(sum === 0) / (1 - P) ** count);
      first.add(redrawn[0] / P);
      last.add(redrawn[count - 1] / P);
      all.add(sum / (count * P));
      pairs.add((sum * (sum - 1)) / (count * (count - 1) * P * P));
    }
    const fits = { none, first, last, all, pairs };
    await expectAll(...Object.entries(fits).map(([name, fit]) => agrees(name, fit, 1)));
  },
);

/** About their mean, and with the variance 1. */
function standardised(velocities: Velocity[]): Velocity[] {
  const count = velocities.length;
  const mean = [0, 1, 2].map((axis) => velocities.reduce((sum, v) => sum + v[axis], 0) / count);
  const about = velocities.map((v) => difference(v, mean));
  const speed = Math.sqrt(about.reduce((sum, c) => sum + dot(c, c), 0) / (3 * count));
  return about.map((c) => c.map((value) => value / speed));
}

const meanOf = (values: Velocity[], of: (c: Velocity) => number) =>
  values.reduce((sum, c) => sum + of(c), 0) / values.length;

test('shifted and scaled Gaussians lie evenly on a sphere of 3 (N − 1) dimensions', async () => {
  const solver = { method: 'spbgk', model: 'bgk', interpolation: 'none' };
  const [fourth, mixed] = [new Fit(), new Fit()];
  for (const { after } of await stepCells(solver, 20, 10_000, 30)) {
    const c = standardised(after);
    const dimensions = 3 * (c.length - 1);
    const share = dimensions / (dimensions + 2);
    fourth.add(meanOf(c, ([x, y, z]) => x ** 4 + y ** 4 + z ** 4) / (9 * share));
    mixed.add(meanOf(c, ([x, y, z]) => (x * y) ** 2 + (y * z) ** 2 + (z * x) ** 2) / (3 * share));
  }
  await expectAll(agrees('⟨x⁴⟩', fourth, 1), agrees('⟨x² y²⟩', mixed, 1));
});

test.each([
  ['cn', 'esbgk', 1.8, 1 - 1.8, 1 - PRANDTL * 1.8],
  ['spbgk', 'esbgk', 20, 1 - 1 / PRANDTL, 0],
  ['spbgk', 'shakhov', 20, 0, 1 - PRANDTL],
])('%s, %s: the draws have the target’s moments', async (method, model, h, ofStress, ofFlux) => {
  const perCell = 200;
  const flow = { stress: { xy: 0.15 * PRESSURE }, heatFlux: [0, 0, 0.12 * PRESSURE * SPEED] };
  const solver = { method, model, sampling: 'rejection', interpolation: 'none' };
  const [stress, flux] = [new Fit(), new Fit()];
  for (const { after } of await stepCells(solver, h, 4000, perCell, flow)) {
    const c = standardised(after);
    stress.add(meanOf(c, ([x, y]) => x * y));
    flux.add(meanOf(c, (v) => (v[2] * dot(v, v)) / 2));
  }
  // The shift and the scale take a few times 1/N from each moment.
  const check = (name: string, fit: Fit, expected: number) =>
    agrees(name, fit, expected, (5 * Math.abs(expected)) / perCell);
  await expectAll(check('σ', stress, 0.15 * ofStress), check('q', flux, 0.12 * ofFlux));
});
