/** Gas between two plates. */
import { describe, test } from 'vitest';
import { near } from '../validation/check.ts';
import { type Couette, runCouette } from '../validation/couette.ts';
import { ARGON } from '../validation/theory/gas.ts';
import { heatConduction, withoutCollisions } from '../validation/topics/plates.ts';
import { againstSparta } from '../validation/topics/rarefied.ts';
import { atRest, RESTS } from '../validation/topics/rest.ts';
import { OTHER_GASES } from '../validation/topics/waves.ts';
import { PAPER, type Setup } from '../validation/trial.ts';
import { expectToHold, KERNELS, setupFor, variantsFor } from './quick.ts';

/** At twice the example's step, where a first-order method is over 3 % off. */
async function rarefied(setup: Setup, changed: Partial<Couette>) {
  const averaging = changed.across ? 0.125 : 0.25;
  const couette = {
    flow: 'rarefied',
    step: 2e-4,
    perCell: 200,
    settling: 0.005,
    averaging,
  } as const;
  const { middle, shear, stress, exact } = await runCouette(setup, { ...couette, ...changed });
  return [
    near('temperature midway', middle, exact.middle, 0.01),
    near('wall shear', shear, exact.shear, 0.01),
    near('stress in the gas', stress, exact.shear, 0.01),
  ];
}

/** The bar of 55 K on the L2 error of 50 cells is 8 K in each, which is 2 % midway. */
async function continuum(setup: Setup, changed: Partial<Couette>) {
  const averaging = changed.across ? 0.05 : 0.1;
  const couette = { flow: 'continuum', perCell: 200, settling: 0.002, averaging } as const;
  const { middle, stress, exact } = await runCouette(setup, { ...couette, ...changed });
  return [
    near('temperature midway', middle, exact.middle, 0.02),
    near('stress in the gas', stress, exact.shear, 0.13),
  ];
}

const LAYOUTS: [string, Partial<Couette>][] = [
  ['along x', {}],
  ['along y in 2D', { across: 1, aspect: 10 }],
  ['along z in 3D', { across: 2, aspect: 10 }],
];

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, Object.entries(RESTS), [4]))(
    'gas at rest stays so: %s',
    (_, rest) => expectToHold(atRest(setupFor(kernel, 0.015, 0.008), rest)),
  );

  test.each(variantsFor(kernel, [1, 0.6], [1]))(
    "free molecules give Maxwell's loads, accommodation %s",
    (accommodation) => expectToHold(withoutCollisions(setupFor(kernel, 0.03), accommodation)),
  );

  const gases = [
    ['argon', ARGON],
    ['helium', OTHER_GASES.helium.gas],
  ] as const;
  test.each(variantsFor(kernel, gases, [1]))(
    '%s conducts heat as Chapman-Enskog and slip theory say',
    (_, gas) =>
      expectToHold(
        heatConduction(setupFor(kernel, 0.2, 0.08), gas, {}, kernel === 'js' ? 50 : 100),
      ),
  );

  const flows: typeof LAYOUTS = [
    ...LAYOUTS,
    ["with Shakhov and the paper's settings", { solver: { ...PAPER, model: 'shakhov' } }],
  ];
  test.each(variantsFor(kernel, flows, [1]))(
    'rarefied Couette flow solves its model equation, %s',
    (_, changed) => expectToHold(rarefied(setupFor(kernel, 1), changed)),
  );

  test.each(variantsFor(kernel, LAYOUTS, [2]))(
    'continuum Couette flow solves Navier-Stokes, %s',
    (_, changed) => expectToHold(continuum(setupFor(kernel, 1, 0.3), changed)),
  );
});

// Converted as if all of it lay within cells, it would be h/N too high: a fifth.
test('the averaged stress is that of Navier-Stokes with 50 particles a cell too', async () => {
  const changed = { perCell: 50, across: 1, aspect: 4, averaging: 0.4 } as const;
  const [, stress] = await continuum(setupFor('wasm', 1), changed);
  await expectToHold([stress]);
});

test("rarefied Couette flow by dsmc is SPARTA's", () =>
  expectToHold(againstSparta(setupFor('wasm', 0.2), 10)));
