/** Gas in equilibrium has known means, which 95 % of its intervals of 1.96 standard errors hold. */
import { expect, test } from 'vitest';
import { box, COLLISIONLESS, SPEED, start } from './sharp.ts';

const { numberDensity, temperature } = COLLISIONLESS;

/** A particle crosses between the walls in about a step. */
const STEP = 1 / SPEED;

const WALL = { type: 'wall', temperature };

function shareHeld(columns: object, exact: Record<string, number>): number {
  const held = Object.entries(exact).flatMap(([name, value]) =>
    Array.from(columns[name], (own: number, row) =>
      Number(Math.abs(own - value) < 1.96 * columns[`${name}_se`][row]),
    ),
  );
  return held.reduce((sum, one) => sum + one) / held.length;
}

test('the errors of fields and loads are as large as their misses', async () => {
  const simulation = await start({
    ...box([1, 1], [500, 1], ['periodic', WALL]),
    initial: COLLISIONLESS,
    particles: { perCell: 40 },
    time: { step: STEP, steps: 75, averageFrom: 0 },
  });
  await simulation.run();
  const { fields, loads } = await simulation.results();
  // A share's own noise is 0.5 %.
  for (const share of [
    shareHeld(fields, { n: numberDensity, pxy: 0, pxz: 0, pyz: 0, qx: 0 }),
    shareHeld(loads, { shearX: 0, shearZ: 0, heatFlux: 0 }),
  ]) {
    expect(share).toBeGreaterThan(0.9);
    expect(share).toBeLessThan(0.985);
  }
});
