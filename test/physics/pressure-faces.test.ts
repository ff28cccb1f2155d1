/** Pressure faces and reservoirs, and what a run says where a face cannot do its job. */
import { createSimulation, parseCase } from '@rarefy/core';
import { previewRun } from '@rarefy/core/internal';
import { describe, expect, test } from 'vitest';
// prettier-ignore
import {
  alongFace, CHANNELS, heatedChannel, molecularTube, openAllRound, outlet, OUTLETS, PASSING,
} from '../validation/topics/pressure-faces.ts';
import { expectToHold, KERNELS, SEED, setupFor, variantsFor } from './quick.ts';

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, Object.entries(OUTLETS).slice(0, 2), [1]))(
    'an outlet passes a stream unchanged: %s',
    (_, variant) => expectToHold(outlet(setupFor(kernel, 0.1), { ...variant, perCell: 60 })),
  );
});

test.each(Object.entries(PASSING).slice(1, 3))(
  'a stream does not feel a pressure face beside it: %s',
  (_, variant) => expectToHold(alongFace(setupFor('wasm', 0.2), variant)),
);

test('a stream with pressure faces all round does not drift', () =>
  expectToHold(openAllRound(setupFor('wasm', 0.2), 'dsmc', [0.3, -0.2, 0.25])));

test('a heated channel has its pressures, also refined and with a body in the outlet', () =>
  expectToHold(heatedChannel(setupFor('wasm', 0.2), Object.values(CHANNELS).at(-1)!)));

test("a tube from a reservoir has Clausing's factor", () =>
  expectToHold(molecularTube(setupFor('wasm', 0.1))));

async function runBetween(xMin: unknown, xMax: unknown, changes: object = {}) {
  const simulation = await createSimulation(
    parseCase({
      gas: 'argon',
      domain: { x: [0, 0.1], cells: [8] },
      initial: { pressure: 2, temperature: 300 },
      boundaries: { xMin, xMax },
      particles: { perCell: 200 },
      time: { step: 1.5e-5, steps: 600, averageFrom: 4.5e-3 },
      seed: SEED,
      ...changes,
    }),
  );
  await simulation.run();
  const { fields, summary } = await simulation.results();
  await simulation.dispose();
  return { fields, warnings: summary.warnings.filter((words) => /boundaries\./.test(words)) };
}

const held = (pressure: number, temperature?: number) => ({
  type: 'pressure',
  pressure,
  temperature,
});
const vessel = (pressure: number, temperature = 300) => ({
  type: 'reservoir',
  pressure,
  temperature,
});

test("gas that flows in has the face's temperature, which is the initial one by default", async () => {
  for (const [given, expected] of [
    [600, 600],
    [undefined, 300],
  ] as const) {
    const { fields, warnings } = await runBetween(held(2, given), vessel(1.4, expected));
    // The noise is about 0.5 %.
    expect(Math.abs(fields.T[0] / expected - 1)).toBeLessThan(0.03);
    expect(warnings).toEqual([]);
  }
});

test('check names the reservoir as the cure for a pressure face in molecular flow', async () => {
  const adviceOn = async (xMin: object): Promise<string> => {
    const spec = parseCase({
      gas: 'argon',
      domain: { x: [0, 0.1], cells: [8] },
      initial: { pressure: 1e-3, temperature: 300 },
      boundaries: { xMin, xMax: 'vacuum' },
      time: { steps: 10 },
    });
    return (await previewRun(spec, Infinity)).advice.join();
  };
  expect(await adviceOn(held(1e-3))).toContain('set boundaries.xMin.type to reservoir');
  expect(await adviceOn(vessel(1e-3))).not.toContain('reservoir');
});

describe('a run warns', () => {
  const stream = { initial: { pressure: 2, temperature: 300, velocity: [700, 0, 0] } };
  const long = { time: { step: 1.5e-5, steps: 3000, averageFrom: 0.015 } };
  const thin = { initial: { pressure: 1e-3, temperature: 300 } };
  const brief = { time: { step: 1.5e-5, steps: 1 }, particles: { perCell: 2000 } };

  // prettier-ignore
  test.each([
    ['of a choked outlet', vessel(4), held(0.2), {}, /^The gas at xMax has .* not 0.2 Pa.* out of xMax is near or above Mach 1.*vacuum/],
    ['of a supersonic outlet', 'inflow', held(2), stream, /^The flow out of xMax is near or above Mach 1/],
    ['of a sonic inlet', held(2), 'vacuum', long, /in at xMin is near or above Mach 1.*reservoir/],
    ['of a pressure not yet reached', held(8), 'symmetry', brief, /^The gas at xMin has .* not 8 Pa.*run for longer/],
    ['of molecular flow', held(1e-3), vessel(1e-3), thin, /xMin is nearly free-molecular.*not a vessel.*reservoir/],
  ])('%s', async (_, xMin, xMax, changes, words) => {
    const { warnings } = await runBetween(xMin, xMax, changes);
    expect(warnings).toEqual([expect.stringMatching(words)]);
  });

  test('but not of the noise in one instant of a few particles', async () => {
    const instant = { time: { step: 1.5e-5, steps: 50 }, particles: { perCell: 10 } };
    expect((await runBetween(held(2), held(2), instant)).warnings).toEqual([]);
  });
});
