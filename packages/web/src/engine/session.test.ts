import { parseCase } from '@rarefy/core';
import { previewRun } from '@rarefy/core/internal';
import { expect, test } from 'vitest';
import type { Frame } from './protocol.ts';
import { Session } from './session.ts';

/** The gas that flows in is denser than that at the start, and the body leaves the domain. */
const JOB = {
  file: 'orifice.yaml',
  text: `gas: { mass: 6.63e-26, diameter: 4e-10, referenceTemperature: 273, omega: 0.5 }
domain: { x: [-4 mm, 3 mm], y: [0, 6 mm], cells: [7, 6] }
initial: { pressure: 0.06, temperature: 300 }
boundaries:
  xMin: { type: pressure, pressure: 60, temperature: 300 }
  xMax: vacuum
  yMin: { type: wall, temperature: 300, velocity: [100, 0, 0] }
  yMax: vacuum
bodies: [{ file: plate.csv, scale: 0.001, wall: { temperature: 300 } }]
particles: { perCell: 1 }
time: { step: 1e-7, steps: 1 }
`,
  files: { 'plate.csv': new TextEncoder().encode('0,1\n1,1\n1,12\n0,12\n') },
};

test("a frame has the regime that check prints, on a file's whole body", async () => {
  const { regime } = (await new Session().start(JOB, { instant: true, particles: false })) as Frame;
  const kT = 1.380649e-23 * 300;
  const hardSpherePath = kT / (Math.SQRT2 * Math.PI * 4e-10 ** 2 * 60);
  expect(regime.knudsen).toBeCloseTo(hardSpherePath / 0.011, 6);
  expect(regime.mach).toBeCloseTo(100 / Math.sqrt(((5 / 3) * kT) / 6.63e-26), 6);
  expect(await previewRun(parseCase(JOB.text, JOB), Infinity)).toMatchObject(regime);
});
