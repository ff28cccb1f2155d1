/** Cells of few particles, whose noise must neither pile up nor bias what the gas does as a whole. */
import type { Fields, Simulation } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { STANDARD_ERRORS } from '../validation/check.ts';
import { ARGON, PRANDTL, viscosity } from '../validation/theory/gas.ts';
import { KERNELS, variantsFor } from './quick.ts';
// prettier-ignore
import {
  agrees, box, COLLISIONLESS, eachVelocity, expectAll, Fit, PRESSURE, SPEED, start, STATE, stepFor,
} from './sharp.ts';

/** For each cell, Σ c_x c_y and Σ c_z (c² − 5)/2 over its particles, with c about the gas's mean. */
async function carried(simulation: Simulation) {
  const fields = await simulation.fields({ instant: true });
  const [stress, flux] = [0, 1].map(() => new Float64Array(fields.x.length));
  let [cell, end] = [-1, 0];
  eachVelocity(await simulation.particles(), (x, y, z, i) => {
    while (i >= end) end += fields.particles[++cell];
    stress[cell] += x * y;
    flux[cell] += (z * (x * x + y * y + z * z - 5)) / 2;
  });
  return { fields, stress, flux };
}

/** The same sums, from the moments that a cell reports, without their small-sample factors. */
function reported(fields: Fields, cell: number): number[] {
  const count = fields.particles[cell];
  const ofSecond = (count - 1) / (fields.n[cell] * ARGON.mass * SPEED ** 2);
  const [xy, xz, yz, zz, p] = (['pxy', 'pxz', 'pyz', 'pzz', 'p'] as const).map(
    (name) => ofSecond * fields[name][cell],
  );
  const [u, v, w] = [fields.ux, fields.uy, fields.uz].map((column) => column[cell] / SPEED);
  const within = (ofSecond * (1 - 2 / count) * fields.qz[cell]) / SPEED;
  const energy = 3 * p + count * (u * u + v * v + w * w - 5);
  return [xy + count * u * v, within + u * xz + v * yz + w * zz + (w * energy) / 2];
}

/** Every flight crosses many cells, so that each cell is a random sample of the gas. */
function mixed(step: number, cells: number, perCell: number, time: object = {}): object {
  const domain = box([SPEED * step], [cells]);
  return { ...domain, particles: { perCell }, time: { step, steps: 1, ...time } };
}

describe('with 1/N of the stress and 3/N of the heat flux between cells of N', () => {
  const step = stepFor(4);
  const initial = () => ({
    ...STATE,
    stress: { xy: 0.12 * PRESSURE },
    heatFlux: [0, 0, 0.2 * PRESSURE * SPEED],
  });
  const halfOf = ({ p, T }: Fields, cell: number) =>
    (step * p[cell]) / (2 * viscosity(ARGON, T[cell]));
  const sum = (values: Float64Array) => values.reduce((total, value) => total + value);

  test('the whole gas relaxes by the trapezoidal rule', async () => {
    const [cells, perCell] = [16_000, 50];
    const simulation = await start(mixed(step, cells, perCell), { initial });
    await simulation.step();
    const before = await carried(simulation);
    await simulation.step();
    const after = await carried(simulation);
    const count = cells * perCell;
    const check = (moment: 'stress' | 'flux', prandtl: number, variance: number, bias: number) => {
      const expected = before[moment].map((own, cell) => {
        const half = prandtl * halfOf(before.fields, cell);
        return (own * (1 - half)) / (1 + half);
      });
      const measured = { value: sum(after[moment]) / count, noise: Math.sqrt(variance / count) };
      const mean = sum(expected) / count;
      return agrees(moment, measured, mean, bias * Math.abs(mean));
    };
    // The sampler is of first order in 1/N. It falls about 70/N² short of the heat flux.
    await expectAll(check('stress', 1, 1, 0), check('flux', PRANDTL, 2.5, 70 / perCell ** 2));
  });

  test('the averages turn the whole of σ̃ and q̃ into σ and q', async () => {
    const simulation = await start(mixed(step, 5000, 20, { averageFrom: 0 }), { initial });
    await simulation.run();
    const { fields, stress, flux } = await carried(simulation);
    const averages = await simulation.fields();
    const [ofStress, ofFlux] = [new Fit(), new Fit()];
    for (const cell of fields.x.keys()) {
      const [half, sums] = [halfOf(fields, cell), reported(averages, cell)];
      ofStress.add(sums[0] - stress[cell] / (1 + half));
      ofFlux.add(sums[1] - flux[cell] / (1 + PRANDTL * half));
    }
    await expectAll(agrees('excess stress', ofStress, 0), agrees('excess heat flux', ofFlux, 0));
  });
});

test('an instant has unbiased moments with 5 particles a cell', async () => {
  const { numberDensity, temperature } = COLLISIONLESS;
  const flux = numberDensity * ARGON.mass * SPEED ** 3;
  const simulation = await start(
    { ...mixed(1e-3, 4000, 5), initial: COLLISIONLESS },
    // Cells of 5 cannot start with a heat flux, so all the gas starts in every tenth cell.
    {
      initial: ([x]) => ({
        numberDensity: Math.floor((4000 * x) / (SPEED * 1e-3)) % 10 === 0 ? numberDensity : 0,
        temperature,
        heatFlux: [0, 0, 0.6 * flux],
      }),
    },
  );
  const first = await carried(simulation);
  const expected = first.flux.reduce((sum, own) => sum + own) / simulation.progress.particles;
  await simulation.run();
  const { particles, n, T, qz } = await simulation.fields();
  const [warmth, heat] = [new Fit(), new Fit()];
  for (const cell of n.keys()) {
    if (particles[cell] < 3) continue;
    warmth.add(T[cell] / temperature);
    heat.add(qz[cell] / (n[cell] * ARGON.mass * SPEED ** 3));
  }
  await expectAll(agrees('T/T₀', warmth, 1), agrees('q/p√θ', heat, expected));
});

describe.each(KERNELS)('%s kernels', (kernel) => {
  // Each step keeps the noise of the last, times nearly −1, so mere sampling would add it up.
  test.each(variantsFor(kernel, [40, 200, 300], [0]))(
    'steps of many τ leave no more than thermal noise in cells of %s',
    async (perCell) => {
      const [step, cells] = [stepFor(50), 200];
      const time = { step, steps: 30 };
      const domain = box([1e4 * cells * SPEED * step], [cells]);
      const simulation = await start({ ...domain, particles: { perCell }, time }, { kernel });
      await simulation.run();
      const { stress, flux } = await carried(simulation);
      const variance = (sums: Float64Array) =>
        sums.reduce((total, own) => total + own * own, 0) / (cells * perCell);
      const most = 1 + STANDARD_ERRORS * Math.sqrt(2 / cells);
      expect(variance(stress)).toBeLessThan(most);
      expect(variance(flux) / 2.5).toBeLessThan(most);
    },
  );

  test.each([100, 1000])(
    'a stress beyond what a gas can carry is cut back to θ/20 along an axis, in cells of %s',
    async (perCell) => {
      const step = stepFor(3);
      const domain = box([SPEED * step], [4]);
      const simulation = await start(
        { ...domain, particles: { perCell }, time: { step, steps: 1 } },
        {
          kernel,
          initial: () => ({
            ...STATE,
            stress: { xx: 0.6 * PRESSURE, yy: -0.3 * PRESSURE, zz: -0.3 * PRESSURE },
          }),
        },
      );
      await simulation.run();
      const along = new Fit();
      eachVelocity(await simulation.particles(), (x) => along.add(x * x));
      await expectAll(agrees('⟨c_x²⟩/θ', along, 1 / 20));
    },
  );
});
