/** Matching a small sample's moments must cost it neither its tails, its slopes nor its noise. */
import { describe, test } from 'vitest';
import { ARGON, PRANDTL, theta, viscosity } from '../validation/theory/gas.ts';
import { withFewParticles } from '../validation/topics/rest.ts';
import { expectToHold, KERNELS, setupFor, variantsFor } from './quick.ts';
// prettier-ignore
import {
  agrees, box, eachVelocity, expectAll, Fit, PRESSURE, SPEED, start, STATE, stepFor,
} from './sharp.ts';

/** ⟨c⟩ of a Maxwellian, in units of √θ. */
const MEAN_SPEED = Math.sqrt(8 / Math.PI);

describe.each(KERNELS)('%s kernels', (kernel) => {
  // Without longer tails in the draws, these lack 2 % and more.
  test.each(variantsFor(kernel, [10, 20], [1]))(
    'cells of %s particles would bring a wall the energy of a Maxwellian',
    async (perCell) => {
      const step = stepFor(3);
      const simulation = await start(
        {
          // Every flight crosses many cells, so that each cell is a random sample of the gas.
          ...box([SPEED * step], [(kernel === 'js' ? 60_000 : 150_000) / perCell]),
          solver: { interpolation: 'none' },
          particles: { perCell },
          time: { step, steps: 4 },
        },
        { kernel },
      );
      await simulation.run();
      const squares: number[] = [];
      eachVelocity(await simulation.particles(), (x, y, z) => squares.push(x * x + y * y + z * z));
      const own = squares.reduce((sum, square) => sum + square) / (3 * squares.length);
      const excess = new Fit();
      for (const square of squares) {
        // c (c² − 4) / 4⟨c⟩, less its part along c² − 3, whose sum is 0 and would only add noise.
        const x = square / own;
        excess.add((Math.sqrt(x) * (x - 4)) / (4 * MEAN_SPEED) - (x - 3) / 3);
      }
      await expectAll(agrees('⟨c³⟩ / 4θ⟨c⟩ − 1', excess, 0, 0.005));
    },
  );

  // Sound that is weaker than the walls' would draw energy from them. Faded, these are 0.85 and
  // 0.75. The sampler is of first order in 1/N.
  test('cells of 20 particles keep the thermal fluctuation of stress and heat flux', async () => {
    const [step, perCell, cells] = [stepFor(4), 20, kernel === 'js' ? 1500 : 3000];
    const simulation = await start(
      {
        ...box([3 * cells * SPEED * step], [cells]),
        solver: { interpolation: 'none' },
        particles: { perCell },
        time: { step, steps: 12 },
      },
      { kernel },
    );
    await simulation.run();
    const { particles, p, T, pxy, pyz, pxz, qx, qy, qz } = await simulation.fields();
    const [stress, flux] = [new Fit(), new Fit()];
    for (const [cell, count] of particles.entries()) {
      // Exact for N Gaussians, in the units of their own θ. The fields hold σ̃/(1 + h) and q̃/(1 + Pr h).
      const half =
        (4 * p[cell] * viscosity(ARGON, STATE.temperature)) /
        (PRESSURE * viscosity(ARGON, T[cell]));
      const ofStress = ((1 + half) / p[cell]) ** 2 * (count - 1 / 3);
      const ofFlux =
        (((1 + PRANDTL * half) / p[cell]) ** 2 / theta(ARGON, T[cell])) *
        (((count - 2) * (count * count - 1 / 9)) / (2.5 * count * (count - 1)));
      for (const column of [pxy, pyz, pxz]) stress.add(ofStress * column[cell] ** 2);
      for (const column of [qx, qy, qz]) flux.add(ofFlux * column[cell] ** 2);
    }
    await expectAll(
      agrees('variance of σ', stress, 1, 0.05),
      agrees('variance of q', flux, 1, 0.05),
    );
  });

  // The fit alone would take 8 % of the first slope, and 37 % of the second.
  test('cells of 20 particles follow linear fields', async () => {
    const [step, perCell, rows] = [stepFor(3), 20, kernel === 'js' ? 3000 : 5000];
    const width = 1e3 * SPEED * step;
    const [ofUy, ofTheta] = [0.8, 0.2];
    const simulation = await start(
      {
        ...box([3 * width, rows * width], [3, rows], [{ type: 'wall', temperature: 400 }]),
        solver: { interpolation: 'steady' },
        particles: { perCell },
        time: { step, steps: 1 },
      },
      {
        kernel,
        initial: ([position]) => {
          const x = position / width - 1.5;
          const temperature = STATE.temperature * (1 + ofTheta * x);
          return { ...STATE, temperature, velocity: [0, ofUy * x * SPEED, 0] };
        },
      },
    );
    await simulation.run();
    const particles = await simulation.particles();
    const [velocity, heat] = [new Fit(), new Fit()];
    eachVelocity(particles, (u, v, w, i) => {
      const x = particles.x[i] / width - 1.5;
      const cell = Math.round(x);
      // A cell's means are fixed, so each particle gives 1/N of its own offset back to them.
      const offset = (x - cell) * (1 - 1 / perCell);
      const across = v - ofUy * cell;
      velocity.add(across, ofUy * offset);
      heat.add((u * u + across * across + w * w) / 3 - 1 - ofTheta * cell, ofTheta * offset);
    });
    await expectAll(
      agrees('share of ∂uy/∂x', velocity, 1, 0.01),
      agrees('share of ∂θ/∂x', heat, 1, 0.05),
    );
  });
});

test.each([
  [2, 20, 5],
  [3, 10, 30],
])(
  'gas at rest in a %sD box with %s particles a cell keeps its temperature',
  (dimension, perCell, stepOverTau) =>
    expectToHold(
      withFewParticles(setupFor('wasm', 0.15), { dimension, perCell, stepOverTau, cells: 5 }),
      2,
    ),
);
