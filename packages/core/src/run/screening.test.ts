import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { parseCase } from '../case/parse.ts';
import { binaryStl, trianglesOf } from '../geometry/samples.test-support.ts';
import { sphere } from '../geometry/shapes.ts';
import { injectionOfStep } from '../model/injection.ts';
import { previewRun } from '../preview/preview.ts';
import { bytesNeeded } from './capacity.ts';
import { createSimulation } from './create.ts';
import { planInitialState } from './initial-state.ts';
import { screenSize } from './screening.ts';

const made = vi.hoisted(() => ({ surfaces: 0, mayMesh: true }));

vi.mock(import('../mesh/mesher.ts'), async (original) => {
  const { createMesher } = await original();
  return {
    async createMesher(...args) {
      made.surfaces++;
      const mesher = await createMesher(...args);
      return made.mayMesh ? mesher : { ...mesher, baseMesh: () => expect.fail('It was meshed.') };
    },
  };
});

beforeEach(() => void Object.assign(made, { surfaces: 0, mayMesh: false }));

const wall = { temperature: 300 };
const BALL = { shape: 'sphere', center: [0.5, 0.5, 0.5], radius: 0.15, wall };
const FILE = { file: 'ball', data: binaryStl(trianglesOf(sphere(BALL.center, 0.15, 0.01))), wall };
const REFINE = { levels: 4 };

function caseOf(cells: number[], { domain = {}, initial = {}, ...rest }) {
  const axes = ['x', 'y', 'z'].slice(0, cells.length);
  const faces = axes.flatMap((axis) => [`${axis}Min`, `${axis}Max`]);
  return parseCase({
    gas: 'argon',
    domain: { ...Object.fromEntries(axes.map((axis) => [axis, [0, 1]])), cells, ...domain },
    initial: { numberDensity: 1e18, temperature: 300, ...initial },
    boundaries: { ...Object.fromEntries(faces.map((face) => [face, 'symmetry'])), xMin: 'inflow' },
    time: { step: 1e-6, steps: 1 },
    ...rest,
  });
}

test.each([
  ['particles.perCell: makes at least', 120, 24e9, { bodies: [FILE], particles: { perCell: 500 } }],
  ['particles.count', 120, 24e9, { bodies: [BALL], particles: { count: 9e8 } }],
  ['particles.weight', 120, 24e9, { bodies: [BALL], particles: { weight: 1.2e9 } }],
  ['domain.cells', 250, 24e9, { bodies: [BALL], particles: { perCell: 1 } }],
  ['domain.refine', 60, 8e9, { domain: { refine: REFINE }, particles: { perCell: 3000 } }],
  ['bodies.0.file', 4, 62e6, { bodies: [FILE], particles: { perCell: 1 } }],
  [
    'particles.weight',
    120,
    24e9,
    {
      initial: { regions: [{ x: [0.5, 0.52], y: [0.1, 0.2], numberDensity: 1e24 }] },
      particles: { weight: 1e12 },
    },
  ],
])('%s is refused before any surface is made (%#)', async (message, side, memory, keys) => {
  const spec = caseOf([side, side, side], keys);
  await expect(createSimulation(spec, { memory })).rejects.toThrow(message);
  await expect(previewRun(spec, memory)).rejects.toThrow(message);
  expect(made.surfaces).toBe(0);
});

test("a mixture's fields count towards the memory of a cell", async () => {
  const names = ['He', 'Ne', 'Ar', 'Kr', 'Xe', 'N2', 'O2', 'CO2'];
  const mixture = Object.fromEntries(names.map((name) => [name, 1]));
  const sized = (gas: unknown) => caseOf([1000, 1000], { gas, particles: { perCell: 1 } });
  expect(screenSize(sized('argon'), { memory: 2.5e9 }, false)).toBeUndefined();
  await expect(previewRun(sized({ mixture }), 2.5e9)).rejects.toThrow('domain.cells');
});

test('the count that check offers in its place fits', async () => {
  const sized = (count: number) => caseOf([120, 120, 120], { particles: { count } });
  const refusal = String(await previewRun(sized(9e8), 12e9).catch((error: unknown) => error));
  const offered = Number(/can hold (\S+)/.exec(refusal)?.[1]);
  const plan = (count: number) => planInitialState(sized(count), undefined, { memory: 12e9 });
  await expect(plan(Math.round(1.1 * offered))).rejects.toThrow('can hold');
  expect(screenSize(sized(Math.round(0.95 * offered)), { memory: 12e9 }, false)).toBeUndefined();
});

test('a run that is too large for its threads is refused as early', async () => {
  const spec = caseOf([120, 120, 120], { bodies: [BALL], particles: { perCell: 200 } });
  await expect(createSimulation(spec)).rejects.toThrow(/a thread holds .* threads or more/);
  expect(made.surfaces).toBe(0);
});

test('a body that reaches across the domain is placed, but not meshed', async () => {
  const sliver = {
    shape: 'polygon',
    points: [
      [0, 0],
      [0.1, 0],
      [1, 1],
    ],
    wall,
  };
  const spec = caseOf([1000, 1000], { bodies: [sliver], particles: { perCell: 100 } });
  await expect(planInitialState(spec, undefined, { memory: 3.5e9 })).rejects.toThrow(
    'particles.perCell',
  );
});

test('no case is refused in the memory that its mesh and particles need', async () => {
  made.mayMesh = true;
  const share = fc.noBias(fc.integer({ min: 1, max: 99 })).map((percent) => percent / 101);
  const scenes = fc.record({
    space: fc.constantFrom('plane', 'revolved', 'space'),
    body: fc.constantFrom('round', 'box', 'none'),
    particles: fc.constantFrom({ perCell: 3000 }, { count: 2e6 }, { weight: 5e11 }),
    levels: fc.constantFrom(0, 1),
    region: fc.option(fc.tuple(share, share, fc.constantFrom(1e16, 1e19)), { freq: 2 }),
    size: share,
  });
  const property = fc.asyncProperty(
    scenes,
    async ({ space, body, particles, levels, region, size }) => {
      const cells = space === 'space' ? [7, 6, 5] : [30, 23];
      const all = (value: number): number[] => cells.map(() => value);
      const shape = space === 'space' ? 'sphere' : 'circle';
      const bodies = {
        round: [{ shape, center: all(0.5), radius: 0.05 + 0.4 * size, wall }],
        box: [{ shape: 'box', min: all(-1), max: all(0.05 + 0.9 * size), wall }],
        none: [],
      }[body];
      const regions = region && [
        { x: [region[0], region[0] + region[1]], numberDensity: region[2] },
      ];
      const domain = { axisymmetric: space === 'revolved', refine: { levels, minParticles: 500 } };
      const spec = caseOf(cells, { domain, initial: { regions }, bodies, particles });
      const { mesher, mesh, counts, scales } = await planInitialState(spec, undefined, {
        memory: 1e12,
      });
      const { drawn } = injectionOfStep(spec, mesher.surface, mesh);
      const need = bytesNeeded(spec, {
        particles: counts.reduce((sum, count) => sum + count, 1) + drawn / scales.weight,
        cells: mesh.cellCount,
        elements: mesher.surface.elementCount,
        threads: 1,
      });
      await planInitialState(spec, undefined, { memory: need });
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.RAREFY_SEED ?? 1),
    numRuns: 12,
  });
});
