/** The hybrid: its choice of method, and the quick forms of its topic. */
import { createSimulation, parseCase } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { ARGON } from '../validation/theory/gas.ts';
import { DOMAINS, isolated } from '../validation/topics/compound-vessels.ts';
import { acrossSeam, SEAMS } from '../validation/topics/hybrid.ts';
import { expectToHold, KERNELS, SEED, setupFor, variantsFor } from './quick.ts';

const DENSITY = 1e20;
const PATH = 1 / (Math.SQRT2 * Math.PI * ARGON.diameter ** 2 * DENSITY);
const SPEED = Math.sqrt((8 * 1.380649e-23 * ARGON.referenceTemperature) / (Math.PI * ARGON.mass));

/** Uniform argon, with its cells and its step in mean free paths and collision times. */
async function uniform(width: number, step: number, kernel?: 'wasm' | 'js', set: string[] = []) {
  const input = {
    gas: ARGON,
    domain: { x: [0, 20 * width * PATH], cells: [20] },
    initial: { numberDensity: DENSITY, temperature: ARGON.referenceTemperature },
    boundaries: { xMin: 'periodic', xMax: 'periodic' },
    solver: { method: 'hybrid' },
    particles: { perCell: 50 },
    time: { step: (step * PATH) / SPEED, steps: 200, averageFrom: 0 },
    seed: SEED,
  };
  const simulation = await createSimulation(parseCase(JSON.stringify(input), { set }), { kernel });
  await simulation.run();
  const results = await simulation.results();
  await simulation.dispose();
  return results;
}

describe.each(KERNELS)('%s kernels', (kernel) => {
  test('resolved cells take DSMC, and collide at its rate', async () => {
    const { fields, summary } = await uniform(0.4, 0.25, kernel);
    expect([...fields.dsmcShare!]).toEqual(Array(20).fill(1));
    expect(summary.collisions! / (0.5 * 0.25 * summary.particleSteps)).toBeCloseTo(1, 1);
  });

  test.each([
    ['wide cells', 1.2, 0.25],
    ['long steps', 0.4, 0.8],
  ])('%s give what cn gives', async (_, width, step) => {
    const { dsmcShare, dsmcShare_se, ...fields } = (await uniform(width, step, kernel)).fields;
    expect([...dsmcShare!, ...dsmcShare_se!]).toEqual(Array(40).fill(0));
    expect(fields).toEqual((await uniform(width, step, kernel, ['solver.method=cn'])).fields);
  });

  test.each(variantsFor(kernel, Object.entries(DOMAINS), [3]))(
    'a mixture keeps its energy with both methods, %s',
    (name, domain) => {
      // These put the cells near the limit of DSMC.
      const pressure = { '1D': 4.5, '3D': 0.9 }[name] ?? 1.4;
      return expectToHold(isolated(setupFor(kernel, 0.05, 0.02), domain, 'hybrid', pressure));
    },
  );
});

test.each(['argon at rest', 'hot air, into DSMC'])('there is no seam in %s', (name) =>
  expectToHold(acrossSeam(setupFor('wasm', 0.02), SEAMS[name])),
);

test('the model bgk is refused', () =>
  expect(uniform(1, 1, 'wasm', ['solver.model=bgk'])).rejects.toThrow(/Use esbgk or shakhov/));
