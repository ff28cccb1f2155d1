import { createSimulation, parseCase } from '@rarefy/core';
import { describe, expect, test } from 'vitest';
import { asOutput, type Output, readOutput } from '../release/stored.ts';
import { workspace } from '../cli/command.ts';
import { HARDWARE } from '../cli/hardware.ts';

const AROUND_A_BODY = `
gas: argon
domain:
  x: [-0.03, 0.03]
  y: [0, 0.03]
  cells: [14, 7]
  refine: { levels: 2, minParticles: 10 }
initial: { numberDensity: 3e21, temperature: 100, velocity: [900, 0, 0] }
boundaries:
  xMin: inflow
  xMax: { type: pressure, pressure: 2, temperature: 100 }
  yMin: symmetry
  yMax: { type: wall, temperature: 200, accommodation: 0.8 }
bodies:
  - { name: nose, shape: circle, center: [0, 0], radius: 0.008, wall: { temperature: 300 } }
  - { name: fin, shape: box, min: [0.012, 0.011], max: [0.0121, 0.02], wall: { temperature: 500 } }
particles: { count: 6000 }
time: { step: 3e-6, steps: 40, averageFrom: 6e-5 }
`;

/** The fin is hot enough for vibration. */
const AIR = [
  'gas={ mixture: { N2: 0.78, O2: 0.21, CO2: 0.01 } }',
  'bodies.1.wall.temperature=3000',
];

/** Thin enough for DSMC, but not where the body compresses it. */
const HYBRID = [
  ...AIR,
  'solver.method=hybrid',
  'initial.numberDensity=3e20',
  'boundaries.xMax=vacuum',
];

/** It starts coarse, and its wake is thin enough for lighter particles. */
const GRADED = [
  'time.local=true',
  'particles.weighting=adaptive',
  'time.steps=90',
  'time.averageFrom=2.1e-4',
];

const SHEET = [
  'bodies.1={ shape: polygon, points: [[0, 0.004], [0.01, 0.02]], wetted: both, wall: { temperature: 500 } }',
];

/** Between nearly smooth walls, the force drives the gas far beyond any speed that the case names. */
const RUNAWAY = `
gas: argon
domain: { x: [0, 1], y: [0, 0.02], cells: [128, 4] }
initial: { numberDensity: 1e20, temperature: 300 }
acceleration: [1e6, 0, 0]
boundaries:
  xMin: periodic
  xMax: periodic
  yMin: { type: wall, temperature: 300, accommodation: 0.001 }
  yMax: { type: wall, temperature: 300, accommodation: 0.001 }
particles: { perCell: 10 }
time: { step: 1e-5, steps: 2000 }
`;

/** The variables that make every thread load this code first. */
function preloading(code) {
  const { path, write } = workspace();
  write('preload.cjs', code);
  return { NODE_OPTIONS: `--require "${path('preload.cjs')}"` };
}

/** Makes one thread's clock race, so that it seems slow, and tells when cells change hands. */
const SLOW_THREAD = `
  const { parentPort, workerData } = require('node:worker_threads');
  if (workerData?.rank === 1) {
    const now = performance.now.bind(performance);
    performance.now = () => 1e4 * now();
    const { on } = parentPort;
    parentPort.on = (name, listener) =>
      on.call(parentPort, name, (command) => {
        if (command[0] === 'reassign' && command[1][0].state.sums) require('node:fs').writeSync(2, 'rebalanced');
        listener(command);
      });
  }`;

interface Variant {
  text?: string;
  set?: string[];
  kernel?: 'wasm' | 'js';
}

function compared({ fields, surface, summary: { cells, surfaces, openings } }: Output) {
  expect(cells).toBeGreaterThan(14 * 7);
  return { fields, surface, surfaces, openings };
}

async function resultsAlone({ text = AROUND_A_BODY, set, kernel }: Variant) {
  const simulation = await createSimulation(parseCase(text, { set }), { kernel });
  await simulation.run();
  const results = await simulation.results();
  await simulation.dispose();
  return compared(asOutput(results));
}

async function resultsOn(threads: number, variant: Variant) {
  const { text = AROUND_A_BODY, set = [], kernel = 'wasm' } = variant;
  const { rarefy, path, write } = workspace(preloading(SLOW_THREAD));
  write('case.yaml', text);
  const sets = set.flatMap((setting) => ['--set', setting]);
  const options = ['--threads', `${threads}`, '--kernel', kernel, ...sets];
  const { status, stderr } = await rarefy('run', 'case.yaml', '--out', 'out', ...options);
  expect(status, stderr).toBe(0);
  expect(stderr).toContain('rebalanced');
  const output = readOutput(path('out'));
  expect(output.summary.threads).toBe(threads);
  return compared(output);
}

describe('results are those of one thread to the last bit, while cells change hands', () => {
  test.each<[number, string, Variant]>([
    [7, 'with bodies, refinement and open faces', {}],
    [3, 'round an axis', { set: ['domain.axisymmetric=true', 'boundaries.yMin=null'] }],
    [3, 'with stochastic interpolation', { set: ['solver.interpolation=stochastic'] }],
    [3, 'with every kind of wall, an inlet and a force', { set: HARDWARE }],
    [3, 'with a sheet through a body', { set: SHEET }],
    [3, 'with flights through periodic faces, of any length', { text: RUNAWAY }],
    [3, 'with local steps and adaptive weights', { set: GRADED }],
    [
      3,
      'with those round an axis, in air',
      { set: [...GRADED, ...AIR, 'domain.axisymmetric=true', 'boundaries.yMin=null'] },
    ],
    [
      2,
      'with those by dsmc, in JavaScript',
      { set: [...GRADED, 'solver.method=dsmc'], kernel: 'js' },
    ],
    [2, 'with dsmc', { set: ['solver.method=dsmc'] }],
    [3, 'in air with a trace', { set: AIR }],
    [3, 'in air with a trace, with dsmc', { set: [...AIR, 'solver.method=dsmc'] }],
    [2, 'with the JavaScript kernels', { kernel: 'js' }],
  ])('on %i threads, %s', async (threads, _, variant) => {
    expect(await resultsOn(threads, variant)).toEqual(await resultsAlone(variant));
  });

  test('on 3 threads, with both methods of the hybrid', async () => {
    const alone = await resultsAlone({ set: HYBRID });
    expect([...alone.fields.dsmcShare]).toEqual(expect.arrayContaining(['0', '1']));
    expect(await resultsOn(3, { set: HYBRID })).toEqual(alone);
  });
});

test('a thread that fails ends the run with its error', async () => {
  // Breaks an exchange of one thread, while the others wait for it.
  const fault = `
    const { workerData } = require('node:worker_threads');
    const { add } = Atomics;
    let calls = 0;
    if (workerData?.rank === 1) {
      Atomics.add = (...args) => {
        if (++calls === 5) throw new Error('cosmic ray');
        return add(...args);
      };
    }`;
  const { rarefy, write } = workspace(preloading(fault));
  write('case.yaml', AROUND_A_BODY);
  const { status, stderr } = await rarefy('run', 'case.yaml', '--threads', '3');
  expect(stderr).toContain('cosmic ray');
  expect(status).toBe(1);
});
