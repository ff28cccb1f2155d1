/** Around an axis: what is conserved, and the swirl at a mirror. */
import { createSimulation, parseCase } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { ISOLATED, isolatedPipe, SEALED, sealedVessel } from '../validation/topics/axis.ts';
import { expectToHold, KERNELS, SEED, setupFor, variantsFor } from './quick.ts';

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, Object.entries(SEALED), [2]))(
    'a sealed vessel keeps its mass: %s',
    (_, changed) => expectToHold(sealedVessel(setupFor(kernel, 0.02), changed, 1)),
  );

  test.each(variantsFor(kernel, Object.entries(ISOLATED), [0]))(
    'an isolated gas keeps its mass, momentum and energy: %s',
    (_, changed) => expectToHold(isolatedPipe(setupFor(kernel, 0.02), changed)),
  );

  // One step redraws every particle and moves none, which leaves the slopes that the cells took.
  test.each([
    ['the axis', 0],
    ['an inner mirror', 1],
  ])('solid rotation keeps its slope at %s and at an outer mirror', async (_, inner) => {
    const rate = 200;
    const input = parseCase({
      gas: 'argon',
      seed: SEED,
      domain: { x: [0, 1], y: [inner, inner + 2], cells: [1, 2], axisymmetric: true },
      initial: { numberDensity: 1e28, temperature: 300 },
      boundaries: { xMin: 'periodic', xMax: 'periodic', yMin: 'symmetry', yMax: 'symmetry' },
      particles: { perCell: 40000 },
      time: { step: 1e-9, steps: 1 },
    });
    const simulation = await createSimulation(input, {
      kernel,
      initial: ([, r]) => ({ numberDensity: 1e28, temperature: 300, velocity: [0, 0, rate * r] }),
    });
    await simulation.step();
    const [{ y, uz }, centres] = [await simulation.particles(), (await simulation.fields()).y];
    for (const [row, centre] of centres.entries()) {
      let [moment, inertia] = [0, 0];
      y.forEach((r, at) => {
        if (Math.floor(r - inner) !== row) return;
        moment += (r - centre) * (uz[at] - rate * centre);
        inertia += (r - centre) ** 2;
      });
      // The noise of a least-squares slope through velocities that scatter by √θ = 250 m/s.
      expect(Math.abs(moment / inertia - rate)).toBeLessThan((4.5 * 250) / Math.sqrt(inertia));
    }
  });
});

test.each([
  [10, 'cn', 0, true],
  [40, 'cn', 0, false],
  [10, 'dsmc', 0, false],
  [10, 'cn', 1500, false],
])('%s a cell, %s, %s m/s: a warning of the axis is %s', async (perCell, method, speed, warns) => {
  const simulation = await createSimulation(
    parseCase({
      gas: 'argon',
      seed: SEED,
      domain: { x: [0, 0.1], y: [0, 0.05], cells: [10, 5], axisymmetric: true },
      initial: { pressure: 1, temperature: 300, velocity: [speed, 0, 0] },
      boundaries: { xMin: 'inflow', xMax: 'inflow', yMax: 'inflow' },
      solver: { method },
      particles: { perCell },
      time: { step: 4e-6, steps: 100, averageFrom: 0 },
    }),
  );
  await simulation.run();
  expect((await simulation.summary()).warnings.join().includes('on the axis')).toBe(warns);
});
