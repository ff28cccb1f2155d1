/** Molecules and mixtures by `cn` and `spbgk`: the quick forms of the `compound` topics. */
import { describe, test } from 'vitest';
import { ARGON, Binary, HELIUM, NITROGEN } from '../validation/theory/binary.ts';
import { MOMENTS } from '../validation/topics/compound-relaxation.ts';
import {
  DOMAINS,
  equipartition,
  isolated,
  thermalDiffusion,
  trace,
  VIBRATING,
} from '../validation/topics/compound-vessels.ts';
import { decay } from '../validation/topics/compound-waves.ts';
import { expectToHold, KERNELS, setupFor, variantsFor } from './quick.ts';

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, Object.entries(MOMENTS), [2, 4]))(
    'a step relaxes %s by its own factor',
    async (_, trial) => {
      for (const stepOverTau of [1, 10]) {
        await expectToHold(trial(setupFor(kernel, 0.1, 0.04), stepOverTau), 0);
      }
    },
  );

  test.each(variantsFor(kernel, Object.entries(DOMAINS), [2]))(
    'a mixture keeps its energy, %s',
    (_, domain) => expectToHold(isolated(setupFor(kernel, 0.08, 0.02), domain)),
  );
});

test.each(['cn', 'spbgk'])(
  'ten particles a cell leave vibration as hot as translation, by %s',
  (method) =>
    expectToHold(equipartition(setupFor('wasm', 0.03), VIBRATING['carbon dioxide'], method)),
);

test('a thin mixture keeps its energy where a species is all clones', () =>
  expectToHold(isolated(setupFor('wasm', 0.1), DOMAINS['around an axis'], 'cn', 1.4)));

test('a mixture keeps its energy by spbgk', () =>
  expectToHold(isolated(setupFor('wasm', 0.02), DOMAINS['2D'], 'spbgk')));

test.each([
  ['heat', new Binary(NITROGEN)],
  ['composition', new Binary(HELIUM, ARGON, 0.5)],
])('a wave of %s decays at its rate, at long steps', (kind, binary) =>
  expectToHold(decay(setupFor('wasm', 0.05), binary, kind, { phase: 0.3, cells: 32 })),
);

test('a trace does not gather', () => expectToHold(trace(setupFor('wasm', 0.02))));

test('helium gathers where it is hot', () =>
  expectToHold(thermalDiffusion(setupFor('wasm', 0.05))));
