/** What open faces let in, against the flux of a drifting Maxwellian. */
import { parseCase } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { near } from '../validation/check.ts';
import { SteadyRun, weightedMean } from '../validation/run.ts';
import { ARGON } from '../validation/theory/gas.ts';
import { expectToHold, KERNELS, setupFor, variantsFor } from './quick.ts';
// prettier-ignore
import {
  agrees, COLLISIONLESS, eachVelocity, expectAll, Fit, PRESSURE, SPEED, start, STATE, stepFor,
} from './sharp.ts';

const COUNT = 100_000;
const STEP = 0.1 / SPEED;
const EMPTY = { ...STATE, numberDensity: 0 };

/** Along the face, over √θ. */
const SIDEWAYS = 0.7;

/** ∫ vᵏ φ(v − s) dv over v > 0, for k = 1, 2 and 3, by the midpoint rule. */
function halfMoments(s: number): number[] {
  const width = 1e-3;
  const speeds = Array.from({ length: 12 / width }, (_, at) => (at + 0.5) * width);
  const weight = (v: number) => (width * Math.exp(-0.5 * (v - s) ** 2)) / Math.sqrt(2 * Math.PI);
  return [1, 2, 3].map((k) => speeds.reduce((sum, v) => sum + v ** k * weight(v), 0));
}

const STREAMS = [
  [-1, 'xMin'],
  [0, 'xMax'],
  [0.5, 'xMax'],
  [3, 'xMin'],
] as const;

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, STREAMS, [2]))(
    'gas that drifts inward at %s √θ enters an empty domain through %s with the flux of its Maxwellian',
    async (drift, face) => {
      const inward = face === 'xMin' ? 1 : -1;
      const [flux, second, third] = halfMoments(drift);
      const molecules = COLLISIONLESS.numberDensity * SPEED * flux * STEP;
      const velocity = [inward * drift * SPEED, SIDEWAYS * SPEED, 0];
      const simulation = await start(
        {
          domain: { x: [0, 1], cells: [4] },
          initial: COLLISIONLESS,
          boundaries: { xMin: 'vacuum', xMax: 'vacuum', [face]: { type: 'inflow', velocity } },
          particles: { weight: molecules / COUNT },
          time: { step: STEP, steps: 1 },
        },
        { kernel, initial: () => EMPTY },
      );
      await simulation.run();
      const particles = await simulation.particles();
      const { openings } = await simulation.summary();
      expect(Math.abs(particles.x.length - COUNT)).toBeLessThan(2);
      expect((openings[face].massFlow * STEP) / (molecules * ARGON.mass)).toBeCloseTo(1, 4);

      const [speed, square, along, spread, part, partSquare] = [1, 2, 3, 4, 5, 6].map(
        () => new Fit(),
      );
      eachVelocity(particles, (x, y, z, i) => {
        const flown = (particles.x[i] - (inward > 0 ? 0 : 1)) / (x * SPEED * STEP);
        speed.add(inward * x);
        square.add(x * x);
        along.add(y);
        spread.add((y - SIDEWAYS) ** 2 + z * z);
        part.add(flown);
        partSquare.add(flown * flown);
      });
      await expectAll(
        agrees('mean normal speed', speed, second / flux),
        agrees('its mean square', square, third / flux),
        agrees('mean speed along the face', along, SIDEWAYS),
        agrees('variance along the face', spread, 2),
        agrees('mean part of the step flown', part, 1 / 2),
        agrees('its mean square', partSquare, 1 / 3),
      );
    },
  );

  test('gas enters the end of a cylinder evenly by area', async () => {
    const [step, count] = [STEP / 1000, 10_000];
    const molecules =
      (Math.PI * COLLISIONLESS.numberDensity * SPEED * step) / Math.sqrt(2 * Math.PI);
    const simulation = await start(
      {
        domain: { axisymmetric: true, x: [0, 1], y: [0, 1], cells: [2, 1] },
        initial: COLLISIONLESS,
        boundaries: { xMin: 'inflow', xMax: 'vacuum', yMax: 'symmetry' },
        particles: { weight: molecules / count },
        time: { step, steps: 1 },
      },
      { kernel, initial: () => EMPTY },
    );
    await simulation.run();
    const { y } = await simulation.particles();
    const square = new Fit();
    for (const radius of y) square.add(radius ** 2);
    expect(Math.abs(y.length - count)).toBeLessThan(2);
    await expectAll(agrees('⟨r²⟩', square, 1 / 2));
  });

  test("an outlet at a stream's own pressure takes on its speed, and lets it pass", async () => {
    const [step, speed] = [stepFor(0.5), 0.5 * SPEED];
    const input = parseCase({
      gas: 'argon',
      domain: { x: [0, 4 * SPEED * step], cells: [4] },
      initial: STATE,
      boundaries: {
        xMin: { type: 'inflow', velocity: [speed, 0, 0] },
        xMax: { type: 'pressure', pressure: PRESSURE, temperature: STATE.temperature },
      },
      particles: { perCell: 400 },
      time: { step, steps: 1000, averageFrom: 200 * step },
    });
    const run = await SteadyRun.of(input, setupFor(kernel, 1));
    const mean = (name: 'p' | 'ux') =>
      run.estimate(({ fields }) => weightedMean(fields[name], fields.volume));
    const outflow = run.estimate(({ summary }) => -summary.openings.xMax.massFlow);
    await expectToHold([
      near('pressure', mean('p'), PRESSURE, 0.01),
      near('speed', mean('ux'), speed, 0.01),
      near('mass flow', outflow, STATE.numberDensity * ARGON.mass * speed, 0.01),
    ]);
  });
});
