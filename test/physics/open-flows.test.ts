/** Open faces, and bodies in the gas. */
import { describe, test } from 'vitest';
import { bodyAtRest, freeMolecularSphere } from '../validation/topics/bodies.ts';
import {
  microChannel,
  sparseStream,
  STREAMS,
  uniformStream,
} from '../validation/topics/openings.ts';
import { METHODS } from '../validation/trial.ts';
import { expectToHold, KERNELS, setupFor, variantsFor } from './quick.ts';

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, Object.entries(STREAMS), [3, 7]))(
    'a uniform stream stays so: %s',
    (_, stream) =>
      expectToHold(
        uniformStream(setupFor(kernel, 0.01, 0.005), stream, stream.stepOverTau < 2 ? 150 : 400),
      ),
  );

  test('gas at rest presses on a circle with nkT', () =>
    expectToHold(bodyAtRest(setupFor(kernel, 0.02, 0.01), '2D', {}, 1, 160)));

  test.each(variantsFor(kernel, METHODS, [4]))(
    '%s keeps gas at rest round a refined body of revolution',
    (method) =>
      expectToHold(
        bodyAtRest(
          setupFor(kernel, 0.04, 0.02),
          'axisymmetric',
          { method },
          method === 'dsmc' ? 0.2 : 1,
          160,
        ),
      ),
  );

  const spheres = [
    ['axisymmetric', 0.5],
    ['3D', 3],
  ] as const;
  test.each(variantsFor(kernel, spheres, [0]))(
    'a free-molecular sphere has the drag and heat of theory, %s',
    (space, speedRatio) =>
      expectToHold(freeMolecularSphere(setupFor(kernel, 0.012, 0.005), space, speedRatio)),
  );
});

test('a stream of five particles a cell stays isotropic', () =>
  expectToHold(sparseStream(setupFor('wasm', 0.25))));

// Sound takes several batches to cross the slit. Over seeds, the figures scatter by 1.5 times the
// batches' standard error, so six of those are the usual four.
test('a micro-channel carries the mass flow of slip theory', () =>
  expectToHold(microChannel(setupFor('wasm', 0.6), [20, 4]), 6));
