/** The rates at which a uniform gas loses its stress and heat flux, from starts far above the noise. */
import { parseCase } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { ARGON, BOLTZMANN, PRANDTL, theta, viscosity } from '../validation/theory/gas.ts';
import { stepResponse } from '../validation/theory/relaxation.ts';
import { KERNELS, variantsFor } from './quick.ts';
// prettier-ignore
import {
  agrees, box, eachVelocity, expectAll, Fit, PRESSURE, SPEED, start, STATE, stepFor,
} from './sharp.ts';

/** σ_xx/p, of a Gaussian that is 5.5 times as hot along x as across. */
const STRESS = 1.2;

const STRETCHED = {
  ...STATE,
  stress: { xx: STRESS * PRESSURE, yy: (-STRESS * PRESSURE) / 2, zz: (-STRESS * PRESSURE) / 2 },
};

function uniform(step: number, count: number, settings: object = {}): object {
  const time = { step, steps: 1 };
  return { ...box([100 * SPEED * step], [1]), particles: { count }, time, ...settings };
}

// Measured at 273 K: Chapman and Cowling, as listed in Bird (1994), table A1. Argon has the paper's
// diameter and exponent instead of Bird's.
test.each([
  ['helium', 4.0026, 1.865e-5, 0.01],
  ['neon', 20.18, 2.975e-5, 0.01],
  ['argon', 39.948, 2.117e-5, 0.03],
  ['krypton', 83.798, 2.328e-5, 0.01],
  ['xenon', 131.29, 2.107e-5, 0.01],
])('%s has its atomic weight and its measured viscosity', (name, weight, measured, share) => {
  const { gas } = parseCase({ gas: name, initial: STATE, ...uniform(1e-6, 100) });
  expect(gas.mass / (weight * 1.66054e-27)).toBeCloseTo(1, 2);
  expect(Math.abs(viscosity(gas, 273) / measured - 1)).toBeLessThan(share);
});

describe.each(KERNELS)('%s kernels', (kernel) => {
  const gases = [
    [0.77, 100],
    [0.5, 3000],
  ];
  test.each(variantsFor(kernel, gases, [0]))(
    'one long step shows the viscosity and the Prandtl number, ω = %s at %s K',
    async (omega, temperature) => {
      const [gas, state] = [
        { ...ARGON, omega },
        { ...STATE, temperature },
      ];
      const [h, count] = [3, kernel === 'js' ? 100_000 : 400_000];
      const pressure = state.numberDensity * BOLTZMANN * temperature;
      const flux = pressure * Math.sqrt(theta(gas, temperature));
      const simulation = await start(uniform(stepFor(h, gas, state), count, { gas }), {
        kernel,
        initial: () => ({ ...state, stress: { yz: 0.2 * pressure }, heatFlux: [0.3 * flux, 0, 0] }),
      });
      await simulation.run();
      const { pyz, qx } = await simulation.fields();
      // The trapezoidal rule, and at most the thermal noise of what the particles carry.
      const check = (name: string, value: number, first: number, half: number, variance: number) =>
        agrees(
          name,
          { value, noise: Math.sqrt(variance / count) / (1 + half) },
          (first * (1 - half)) / (1 + half),
        );
      await expectAll(
        check('σ/p', pyz[0] / pressure, 0.2, h, 1),
        check('q/p√θ', qx[0] / flux, 0.3, PRANDTL * h, 2.5),
      );
    },
  );

  // Up to a probability of 0.3, the particles to be redrawn are picked in another way.
  const schemes = [
    ...(['cn', 'ed', 'spbgk'] as const).flatMap((method) => [
      [method, 'esbgk', 0.25] as const,
      [method, 'bgk', 1] as const,
    ]),
    ['usp', 'bgk', 0.5] as const,
  ];
  test.each(variantsFor(kernel, schemes, [0, 1]))(
    '%s:%s relaxes a large stress by its factor, Δt = %s τ',
    async (method, model, stepOverTau) => {
      const [solver, count] = [{ method, model }, 150_000];
      const step = stepFor(stepOverTau / 2 / (model === 'esbgk' ? PRANDTL : 1));
      const simulation = await start(uniform(step, count, { solver }), {
        kernel,
        initial: () => STRETCHED,
      });
      await simulation.step(2);
      const { pxx, p } = await simulation.fields();
      const { factor, visible } = stepResponse(solver, 'stress', stepOverTau);
      // A particle's share of σ_xx/p has a variance of at most 4.4, which each redrawing adds twice.
      const noise = visible * Math.sqrt((2 * 4.4 * (1 - Math.exp(-2 * stepOverTau))) / count);
      const value = pxx[0] / p[0] - 1;
      await expectAll(agrees('σ/p after two steps', { value, noise }, STRESS * factor ** 2));
    },
  );

  test("the default model redraws from Holway's ellipsoidal Gaussian", async () => {
    const simulation = await start(uniform(stepFor(0.5 / PRANDTL), 50_000), {
      kernel,
      initial: () => STRETCHED,
    });
    await simulation.run();
    const fourth = new Fit();
    eachVelocity(await simulation.particles(), (x) => fourth.add(x ** 4));
    // At Δt = τ, the first half step mixes the gas and its target in equal parts.
    const [kept, drawn] = [1 + STRESS, 1 + (1 - 1 / PRANDTL) * STRESS];
    await expectAll(agrees('⟨c_x⁴⟩', fourth, (3 * (kept ** 2 + drawn ** 2)) / 2));
  });

  // For ω = 1 these rates are exact solutions of the Boltzmann equation, however large the moments.
  test('dsmc relaxes Maxwell molecules at the rates p/μ and Pr p/μ', async () => {
    const [gas, h] = [{ ...ARGON, omega: 1 }, 0.4];
    const count = kernel === 'js' ? 100_000 : 300_000;
    const settings = { gas, solver: { method: 'dsmc' } };
    const simulation = await start(uniform(stepFor(h, gas), count, settings), {
      kernel,
      initial: () => ({ ...STRETCHED, heatFlux: [0.6 * PRESSURE * SPEED, 0, 0] }),
    });
    const [flux] = (await simulation.fields()).qx;
    await simulation.run();
    const [along, across, shear, heat] = [new Fit(), new Fit(), new Fit(), new Fit()];
    eachVelocity(await simulation.particles(), (x, y, z) => {
      along.add(x * x - 1);
      across.add(y * y - z * z);
      shear.add(x * y + y * z + z * x);
      heat.add((x * (x * x + y * y + z * z - 5)) / 2);
    });
    await expectAll(
      agrees('σ_xx/p', along, STRESS * Math.exp(-2 * h)),
      agrees('(σ_yy − σ_zz)/p', across, 0),
      agrees('shear stresses', shear, 0),
      agrees('q/p√θ', heat, (flux / (PRESSURE * SPEED)) * Math.exp(-2 * PRANDTL * h)),
    );
  });
});
