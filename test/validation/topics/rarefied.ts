/** Couette flow at Kn 0.1, against discrete-ordinates solutions of the model equations. */
import { atMost, type Check, near, relativeError, withinNoise } from '../check.ts';
import { type Couette, runCouette } from '../couette.ts';
import { type Choices, PAPER, type Setup, type Topic } from '../trial.ts';

/** The example's own times. */
const EXAMPLE: Couette = { flow: 'rarefied', settling: 0.1, averaging: 2, fromRest: true };

/** SPARTA's DSMC on 80 cells at a step of 2.5e-5 s. */
const SPARTA = { middle: 510, shear: 0.02248 };

async function againstTable(setup: Setup, solver: Choices): Promise<Check[]> {
  const { l2, shear, exact } = await runCouette(setup, { ...EXAMPLE, solver });
  return [
    atMost('temperature L2', l2, solver.model === 'shakhov' ? 6 : 4, 'K'),
    near('wall shear', shear, exact.shear, 0.01, 'Pa'),
  ];
}

export async function againstSparta(setup: Setup, perCell = 200): Promise<Check[]> {
  const { middle, shear } = await runCouette(setup, {
    flow: 'rarefied',
    solver: { method: 'dsmc' },
    cells: 80,
    step: 2.5e-5,
    perCell,
    settling: 0.02,
    averaging: 0.5,
  });
  return [
    near('temperature midway', middle, SPARTA.middle, 0.015, 'K'),
    near('wall shear', shear, SPARTA.shear, 0.015, 'Pa'),
  ];
}

export async function turned(setup: Setup, couette: Couette): Promise<Check[]> {
  const line = await runCouette(setup, couette);
  const checks: Check[] = [];
  for (const across of [1, 2] as const) {
    // These domains have twice the cells, and so half the time gives the same noise.
    const { middle, shear, stress } = await runCouette(setup, {
      ...couette,
      across,
      averaging: couette.averaging / 2,
    });
    const name = across === 1 ? 'along y in 2D' : 'along z in 3D';
    checks.push(
      withinNoise(`${name}: temperature midway, against 1D`, relativeError(middle, line.middle)),
      withinNoise(`${name}: wall shear, against 1D`, relativeError(shear, line.shear)),
      withinNoise(`${name}: stress in the gas, against 1D`, relativeError(stress, line.stress)),
    );
  }
  return checks;
}

export const rarefied: Topic = {
  esbgk: (setup) => againstTable(setup, { model: 'esbgk' }),
  shakhov: (setup) => againstTable(setup, { model: 'shakhov' }),
  "esbgk, the paper's settings": (setup) => againstTable(setup, { ...PAPER, model: 'esbgk' }),
  "shakhov, the paper's settings": (setup) => againstTable(setup, { ...PAPER, model: 'shakhov' }),
  'on other axes': (setup) =>
    turned(setup, { flow: 'rarefied', settling: 0.02, averaging: 1, perCell: 500 }),
  'dsmc, against SPARTA': (setup) => againstSparta(setup),
};
