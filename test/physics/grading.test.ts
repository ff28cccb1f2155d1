/** Local steps, adaptive weights and the coarse start, in the quick forms of their topics. */
import { createSimulation, parseCase } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { atmosphere, burst } from '../validation/topics/adaptive-weights.ts';
import { staysUniform, UNIFORM } from '../validation/topics/local-steps.ts';
import { expectToHold, KERNELS, SEED, setupFor, variantsFor } from './quick.ts';

const CHANGES = [
  'steps, free molecules round an axis',
  'steps, free molecules in 3D',
  'weights, a dense stream',
  'both, and of method',
];

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(variantsFor(kernel, CHANGES, [0]))('gas stays uniform across changes of %s', (name) =>
    expectToHold(staysUniform(setupFor(kernel, 0.03, 0.015), UNIFORM[name])),
  );

  test('a burst into thin gas keeps its totals', () =>
    expectToHold(burst(setupFor(kernel, 0.1, 0.04))));
});

test('an atmosphere has particles at every height', () =>
  expectToHold(atmosphere(setupFor('wasm', 0.1))));

const STEP_IN_A_STREAM = `
gas: argon
domain: { x: [0, 0.06], y: [0, 0.03], cells: [12, 6], refine: { levels: 2, minParticles: 12 } }
initial: { numberDensity: 2e21, temperature: 100, velocity: [900, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: symmetry, yMax: inflow }
bodies: [{ name: step, shape: box, min: [0.025, -1], max: [0.035, 0.01], wall: { temperature: 300 } }]
particles: { count: 5000, weighting: adaptive }
time: { steps: 600, averageFrom: auto }
seed: ${SEED}
`;

async function resultsOf(input: string, set: string[] = []) {
  const simulation = await createSimulation(parseCase(input, { set }));
  await simulation.run();
  return simulation.results().finally(() => simulation.dispose());
}

test("a run starts coarse, and its summary's case repeats it to the bit", async () => {
  const { summary, history, fields, loads } = await resultsOf(STEP_IN_A_STREAM, [
    'initial.numberDensity=2e20',
  ]);
  const { coarseUntil, averageFrom, step } = summary.case.time;
  expect(averageFrom).toBeGreaterThanOrEqual(coarseUntil! + 63 * step);
  const [coarse] = history.filter(({ time }) => time <= coarseUntil!).slice(-1);
  expect(coarse.particles).toBeLessThan(0.5 * summary.particles);
  expect(summary.particles / 5000).toBeCloseTo(1, 0);
  expect(await resultsOf(JSON.stringify(summary.case))).toMatchObject({ fields, loads });
});

test('a run that ends while it is coarse says so', async () => {
  const { summary } = await resultsOf(STEP_IN_A_STREAM, ['time.steps=40']);
  expect(summary.warnings.join()).toMatch(/not settled.*coarse cells of the start/);
});

/** Hot walls and fine cells, which would give the cells different steps. */
const TRAPPED = [
  'initial.velocity=[0, 0, 0]',
  'time={ step: 8e-6, local: true, steps: 150, averageFrom: 8e-4 }',
];
const HOT = '{ type: wall, temperature: 1000 }';

test.each([
  [
    'a sealed vessel',
    [`boundaries={ xMin: ${HOT}, xMax: ${HOT}, yMin: symmetry, yMax: ${HOT} }`],
    0,
  ],
  [
    'a pocket behind a wall',
    [
      `boundaries={ xMin: inflow, xMax: ${HOT}, yMin: symmetry, yMax: ${HOT} }`,
      'bodies.0.max=[0.035, 1]',
    ],
    0.03,
  ],
])('%s keeps its gas under local steps', async (_, set, from) => {
  const { fields } = await resultsOf(STEP_IN_A_STREAM, [...TRAPPED, ...set]);
  const sumOf = (values: Float64Array) =>
    values.reduce(
      (sum, own, cell) => sum + (fields.x[cell] > from ? own * fields.volume[cell] : 0),
      0,
    );
  // Each cell's remainder, of up to half a particle, is not in the fields.
  expect(sumOf(fields.n) / sumOf(fields.n.map(() => 2e21))).toBeCloseTo(1, 1.7);
});

test('a mesh that adapts late in a long settling leaves the means whole', async () => {
  const set = [
    'time={ step: 1e-8, local: true, coarseUntil: 0, steps: 1600, averageFrom: auto }',
    'particles.count=1500',
  ];
  for (const steps of [1200, 1600]) {
    const { fields } = await resultsOf(STEP_IN_A_STREAM, [...set, `time.steps=${steps}`]);
    expect(fields.particles.reduce((sum, own) => sum + own) / 1500).toBeCloseTo(1, 0.5);
  }
});

test.each([
  ['every default', [], 4e5],
  ['a count', ['particles={ count: 20000, weighting: adaptive }'], 1e5],
])(
  'a jet into gas a million times thinner does not multiply its particles, with %s',
  async (_, set, most) => {
    const { history } = await resultsOf(
      `
gas: argon
domain: { x: [0, 2], y: [0, 0.1], cells: [200, 4] }
initial: { numberDensity: 1e14, temperature: 300 }
boundaries:
  xMin: { type: inflow, numberDensity: 1e20, velocity: [2000, 0, 0] }
  xMax: vacuum
  yMin: symmetry
  yMax: symmetry
time: { steps: 40, tolerance: 1 % }
seed: ${SEED}`,
      set,
    );
    expect(Math.max(...history.map(({ particles }) => particles))).toBeLessThan(most);
  },
);

test('weights that change while a run averages leave its means right', async () => {
  // A stream drives thin gas ahead of it at its own speed, so the mean density grows linearly.
  const { fields, history } = await resultsOf(`
gas: argon
domain: { x: [0, 1], cells: [100] }
initial: { numberDensity: 1e12, temperature: 1, velocity: [1000, 0, 0] }
boundaries: { xMin: { type: inflow, numberDensity: 1e15 }, xMax: vacuum }
particles: { count: 20000, weighting: adaptive }
time: { step: 5e-6, steps: 160, averageFrom: 0 }
seed: ${SEED}`);
  const mean = fields.n.reduce((sum, n) => sum + n) / 100;
  expect(mean / 4e14).toBeCloseTo(1, 1);
  expect(Math.max(...history.map(({ particles }) => particles))).toBeLessThan(10 * 20000);
});

test('each particle of a sample comes with its weight', async () => {
  const set = [
    'initial.regions=[{ x: [0, 0.02], numberDensity: 1e18 }]',
    'domain.refine=null',
    'time.averageFrom=null',
  ];
  const simulation = await createSimulation(parseCase(STEP_IN_A_STREAM, { set }));
  const { weight } = await simulation.particles();
  await simulation.dispose();
  const molecules = 2e21 * (0.04 * 0.03 - 0.01 * 0.01) + 1e18 * 0.02 * 0.03;
  expect(weight!.reduce((sum, own) => sum + own) / molecules).toBeCloseTo(1, 2);
  expect(new Set(weight).size).toBeGreaterThan(1);
});
