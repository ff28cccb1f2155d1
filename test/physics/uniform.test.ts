/** A gas without walls: relaxation, collisions, conservation and waves. */
import { describe, test } from 'vitest';
import { CLOSED_BOXES, closedBox, sameSeed } from '../validation/topics/conservation.ts';
import {
  collisions,
  SCHEMES,
  titleOf,
  uniformRelaxation,
} from '../validation/topics/relaxation.ts';
import { uniformStates } from '../validation/topics/uniform.ts';
import { LONG_STEPS, OTHER_GASES, shearWave, shockTube } from '../validation/topics/waves.ts';
import { PAPER } from '../validation/trial.ts';
import { expectToHold, KERNELS, setupFor, variantsFor } from './quick.ts';

const SETTINGS = [
  ['the defaults', {}],
  ["the paper's settings", PAPER],
] as const;

const SMALL_CONE = {
  domain: {
    axisymmetric: true,
    x: [-0.02, 0.02],
    y: [0, 0.04],
    cells: [6, 6],
    refine: { levels: 1, minParticles: 8 },
  },
  particles: { perCell: 30 },
  time: { step: 2e-6, steps: 12, averageFrom: 1.2e-5 },
};

describe.each(KERNELS)('%s kernels', (kernel) => {
  const schemes = variantsFor(kernel, SCHEMES, [0, 1, 6]);
  test.each(schemes.map((scheme) => [titleOf(scheme), scheme] as const))(
    'stress and heat flux relax by the factors of %s',
    (_, scheme) =>
      expectToHold(uniformRelaxation(setupFor(kernel, 0.12, 0.05), scheme, [0.3, 1, 10]), 0),
  );

  const gases = [
    [0.77, 2],
    [0.5, 20],
    [1, 20],
  ];
  test.each(variantsFor(kernel, gases, [0]))(
    'dsmc collides at the equilibrium rate, ω = %s, %s a cell',
    (omega, perCell) => expectToHold(collisions(setupFor(kernel, 0.05, 0.02), omega, perCell)),
  );

  test.each(variantsFor(kernel, Object.entries(CLOSED_BOXES), [1, 6]))(
    'a periodic box conserves: %s',
    (_, box) => expectToHold(closedBox(setupFor(kernel, 0.03), ...box)),
  );

  test.each(variantsFor(kernel, ['cn', 'dsmc'], [0]))(
    '%s gives the same fields from the same seed',
    (method) =>
      expectToHold(
        sameSeed(setupFor(kernel, 1), 'sphere-cone', { ...SMALL_CONE, solver: { method } }),
      ),
  );

  test('a uniform gas stays so between any faces that agree with it', () =>
    expectToHold(uniformStates(setupFor(kernel, 0.08, 0.01), kernel === 'js' ? 400 : 800)));

  const waves = [
    ['argon', {}],
    ["argon, with the paper's settings", { solver: PAPER }],
    ...Object.entries(OTHER_GASES),
  ] as const;
  test.each(variantsFor(kernel, waves, [2]))(
    'a shear wave decays at the Chapman-Enskog viscosity of %s',
    (_, changed) =>
      expectToHold(shearWave(setupFor(kernel, 0.06, 0.025), { ...LONG_STEPS, ...changed })),
  );

  test.each(variantsFor(kernel, SETTINGS, [0]))(
    'a shock tube has the plateaus of the Riemann solution, with %s',
    (_, solver) => expectToHold(shockTube(setupFor(kernel, 0.1, 0.03), solver, 4)),
  );
});
