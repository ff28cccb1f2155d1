/** Cells too poor to have moments must neither divide by zero nor lose momentum or energy. */
import { createSimulation, parseCase, type Simulation } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { METHODS, PAPER } from '../validation/trial.ts';
import { KERNELS, SEED, variantsFor } from './quick.ts';

const SOLVERS = [
  ...METHODS.map((method) => [method, { method }] as const),
  ['cn:shakhov', { model: 'shakhov' }] as const,
  ["cn with the paper's settings", PAPER] as const,
];

/** A step is some ten relaxation times, so that every cell that can relax does. */
function box(solver: object, perCell: number, changed: object = {}) {
  return parseCase({
    gas: 'argon',
    domain: { x: [0, 1], y: [0, 1], cells: [8, 8] },
    initial: { numberDensity: 3e20, temperature: 300, velocity: [400, -100, 50] },
    boundaries: { xMin: 'periodic', xMax: 'periodic', yMin: 'periodic', yMax: 'periodic' },
    solver,
    particles: { count: 64 * perCell },
    time: { step: 3e-4, steps: 20 },
    seed: SEED,
    ...changed,
  });
}

async function expectSound(simulation: Simulation) {
  const counts = new Set<number>();
  simulation.observe({ everySteps: 5 }, async () => {
    const fields = await simulation.fields();
    for (const count of fields.particles) counts.add(count);
    const broken = Object.entries(fields).filter(([, column]) => !column.every(Number.isFinite));
    expect(broken.map(([name]) => name)).toEqual([]);
  });
  await simulation.run();
  const { history } = await simulation.results();
  await simulation.dispose();

  // Velocities are rounded to 24 bits, 6e-8, in each of the 20 steps.
  const [first, last] = [history[0], history[history.length - 1]];
  const momentum = Math.sqrt(2 * first.mass * first.energy);
  expect(last.particles).toBe(first.particles);
  expect(Math.abs(last.energy / first.energy - 1)).toBeLessThan(1e-5);
  for (const axis of [0, 1, 2]) {
    expect(Math.abs(last.momentum[axis] - first.momentum[axis]) / momentum).toBeLessThan(1e-5);
  }
  return counts;
}

describe.each(KERNELS)('%s kernels', (kernel) => {
  describe.each(variantsFor(kernel, SOLVERS, [0, 6]))('%s', (_, solver) => {
    test('cells of 0, 1, 2 and 3 particles', async () => {
      const counts = await expectSound(await createSimulation(box(solver, 1.5), { kernel }));
      expect([...counts]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
    });

    test('cells on both sides of the 8 particles that the matched sampler needs', async () => {
      const counts = await expectSound(await createSimulation(box(solver, 8), { kernel }));
      expect([...counts]).toEqual(expect.arrayContaining([7, 8, 9]));
    });

    test.each([2, 12])('cells of about %s, of which a short step redraws few', async (perCell) => {
      const time = { step: 5e-6, steps: 20 };
      await expectSound(await createSimulation(box(solver, perCell, { time }), { kernel }));
    });

    // The thermal speed, 0.5 mm/s, is far below the rounding of the stream's velocity.
    const beam = { numberDensity: 1e22, temperature: 1e-9, velocity: [2e5, -1e5, 1e5] };

    const time = { step: 5e-7, steps: 20 };

    test('cells of identical particles', async () => {
      const simulation = await createSimulation(box(solver, 12, { initial: beam, time }), {
        kernel,
      });
      expect(new Set((await simulation.particles()).ux).size).toBe(1);
      await expectSound(simulation);
    });

    test('two such beams that meet, so that a cell holds only two velocities', async () => {
      const initial = { ...beam, regions: [{ x: [0.5, 1], velocity: [-2e5, -1e5, 1e5] }] };
      await expectSound(await createSimulation(box(solver, 12, { initial, time }), { kernel }));
    });
  });
});
