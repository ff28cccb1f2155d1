/** The weight that a pilot run chooses, through `check`, a run, its summary and its checkpoint. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { defaultParticles } from '../case/defaults.ts';
import { parseCase } from '../case/parse.ts';
import type { Case } from '../case/types.ts';
import { previewRun } from '../preview/preview.ts';
import { createSimulation } from '../run/create.ts';
import type { Checkpoint, Simulation } from '../run/types.ts';
import { openOutputFolder } from './output-folder.ts';

/** The inlet has a hundredth of its face. The default for these 16 cells is 16,000 particles. */
const JET = `
gas: argon
domain: { x: [0, 5 cm], y: [0, 5 cm], cells: [4, 4], axisymmetric: true }
initial: { numberDensity: 1, temperature: 300 }
boundaries: { xMin: { type: inflow, pressure: 1e-3 }, xMax: vacuum, yMax: vacuum }
bodies: [{ shape: box, min: [-1 cm, 5 mm], max: [1 um, 6 cm], wall: { temperature: 300 } }]
time: { step: 5e-5, steps: 20 }
seed: ${process.env.RAREFY_SEED ?? 1}
`;
const FULL = 'initial={ pressure: 1e-3, temperature: 300 }';

const jet = (...set: string[]): Case => parseCase(JET, { set });

async function run(spec: Case, checkpoint?: Checkpoint): Promise<Simulation> {
  const simulation = await createSimulation(spec, { checkpoint });
  await simulation.run();
  return simulation;
}

async function resume(simulation: Simulation, spec: Case): Promise<Simulation> {
  const path = mkdtempSync(join(tmpdir(), 'rarefy-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  const first = await openOutputFolder(path);
  await first.save(simulation).finally(() => first.close());
  const second = await openOutputFolder(path, { resume: true });
  return run(spec, second.checkpoint).finally(() => second.close());
}

/** The pilot run's mean and one instant of the run are each uncertain by 2 % at most. */
function expectAbout(count: number, expected: number): void {
  expect(Math.abs(count / expected - 1)).toBeLessThan(0.13);
}

test('behind a small inlet, the run and check have the default number', async () => {
  const { particles, warnings, case: chosen } = await (await run(jet())).summary();
  const preview = await previewRun(jet(), Infinity);
  expectAbout(particles, 16_000);
  expectAbout(particles, preview.expectedParticles);
  expect(warnings).toEqual([]);
  expect(preview.case).toEqual(chosen);
});

test('check counts for the rows of the real mesh, where the case gives a weight', async () => {
  const spec = jet('domain.cells=[8, 64]', 'particles.weight=6e8');
  const { expectedParticles } = await previewRun(spec, Infinity);
  expectAbout((await run(spec)).progress.particles, expectedParticles);
});

test("the summary's case repeats the run, and either case resumes it", async () => {
  const whole = await (await run(jet('time.steps=6'))).results();
  expect(await (await run(parseCase(whole.summary.case))).fields()).toEqual(whole.fields);
  const part = await run(jet('time.steps=3'));
  for (const spec of [jet('time.steps=6'), whole.summary.case]) {
    expect(await (await resume(part, spec)).fields()).toEqual(whole.fields);
  }
  await expect(resume(part, jet('particles.weight=1e9'))).rejects.toThrow('particles.weight');
});

test('runs that differ in step, seed and method share the weight', async () => {
  const other = jet('time={ step: 1e-5, steps: 1 }', 'seed=77', 'solver.method=dsmc');
  const [ours, theirs] = [await createSimulation(jet()), await createSimulation(other)];
  expect((await theirs.summary()).case.particles).toEqual((await ours.summary()).case.particles);
});

test('a checkpoint with the plain default resumes with its own weight', async () => {
  const plain = { ...jet('time.steps=10'), particles: defaultParticles(jet()) };
  const resumed = await resume(await run(plain), jet());
  const whole = await run({ ...plain, time: jet().time });
  expect(await resumed.fields()).toEqual(await whole.fields());
  expect((await resumed.summary()).warnings).toEqual([
    expect.stringContaining('default is 16,000'),
  ]);
});

test('a start that holds far more gas than the end has ten times the default', async () => {
  const { progress } = await createSimulation(jet(FULL));
  // The weight is rounded to two digits.
  expect(Math.abs(progress.particles / 160_000 - 1)).toBeLessThan(0.05);
});

test('a run that ends far from its count names the weight that cures that', async () => {
  const thin = 'initial={ pressure: 1e-6, temperature: 300 }';
  const { warnings } = await (await run(jet(thin, 'particles.count=2000'))).summary();
  expect(warnings).toEqual([expect.stringMatching(/set for the start, which has 2,000/)]);
  const [, weight] = /particles.weight to (\S+), or leave/.exec(warnings[0])!;
  const { particles } = (await run(jet(thin, `particles.weight=${weight}`))).progress;
  // Rounding to two digits, and the noise of 2,000 particles.
  expect(Math.abs(particles / 2000 - 1)).toBeLessThan(0.05 + 4.5 / Math.sqrt(2000));
});
