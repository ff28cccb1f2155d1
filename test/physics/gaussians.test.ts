/** What relaxation draws in a resting gas, against the moments of independent standard Gaussians. */
import { createSimulation, parseCase } from '@rarefy/core';
import { expect, test } from 'vitest';

const COUNT = 400_000;

async function draws(kernel) {
  const simulation = await createSimulation(
    parseCase({
      gas: 'argon',
      domain: { x: [0, 1], cells: [1] },
      initial: { numberDensity: 1e25, temperature: 300 },
      boundaries: { xMin: 'periodic', xMax: 'periodic' },
      solver: { method: 'spbgk', model: 'bgk', interpolation: 'none' },
      particles: { count: COUNT },
      time: { step: 1e-7, steps: 1 },
    }),
    { kernel },
  );
  await simulation.run();
  const { ux, uy, uz } = await simulation.particles();
  const speed = Math.sqrt(
    [ux, uy, uz].reduce((sum, u) => u.reduce((s, v) => s + v * v, sum), 0) / (3 * COUNT),
  );
  return [ux, uy, uz].map((u) => u.map((v) => v / speed));
}

test.each(['wasm', 'js'])('%s: the draws are independent Gaussians', async (kernel) => {
  const [x, y, z] = await draws(kernel);
  /** The mean of a sample is within five standard errors. */
  const check = (value, mean, variance) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += value(i);
    expect(Math.abs(sum / COUNT - mean)).toBeLessThan(5 * Math.sqrt(variance / COUNT));
  };
  for (const [u, v] of [
    [x, y],
    [y, z],
    [z, x],
  ]) {
    check((i) => u[i] ** 3, 0, 15);
    check((i) => u[i] ** 4, 3, 96);
    check((i) => u[i] ** 6, 15, 10170);
    check((i) => Number(Math.abs(u[i]) > 3), 0.0026998, 0.0027);
    check((i) => u[i] * v[i], 0, 1);
    check((i) => (u[i] * v[i]) ** 2, 1, 8);
    // Particles next to each other share a SIMD vector, and those four apart share a lane.
    for (const apart of [1, 4]) check((i) => u[i] * u[(i + apart) % COUNT], 0, 1);
  }
});
