/** Particles among overlapping parts and sheets. */
import { createSimulation, parseCase, type Vec3 } from '@rarefy/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type Block,
  blocks,
  facetsOf,
  isSheet,
  spartaLines,
} from '../../packages/core/src/geometry/blocks.test-support.ts';
import { asciiStl, fileOf } from '../../packages/core/src/geometry/samples.test-support.ts';
import { sceneOf, type Space } from '../../packages/core/src/mesh/scenes.test-support.ts';
import {
  chamberAtRest,
  openPipe,
  sheetInStream,
  twoBoxes,
} from '../validation/topics/assemblies.ts';
import { expectToHold, KERNELS, SEED, setupFor } from './quick.ts';

const THIN = { numberDensity: 1e12, temperature: 300 };
const PRESSURE = 1e12 * 1.380649e-23 * 300;
/** The time in which argon at 300 K flies about 1 m along an axis. */
const CROSSING = 4e-3;

describe.each<Space>(['2D', 'axisymmetric', '3D'])(
  'random blocks on a sheet that parts the domain, %s',
  (space) => {
    const dimension = space === '3D' ? 3 : 2;
    const write = dimension === 2 ? spartaLines : asciiStl;
    const wall: Block = {
      low: [4, -4, -4].slice(0, dimension),
      high: [4, 12, 12].slice(0, dimension),
    };

    /** Without a turn, they lie on the lines of 4 and of 8 cells. */
    const scenes = fc.record({
      all: blocks(dimension, 0.6, 1, 7),
      turn: fc.constantFrom(0, 0, 45, 17.3),
      cells: fc.constantFrom(4, 5, 8),
      isOneFile: fc.boolean(),
      flight: fc.constantFrom(0.05, 0.5, 2),
    });

    /** A point's place among the blocks, in eighths. */
    function placeOf([x, y, z]: number[], turn: number): number[] {
      const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
      const back = [cos * (x - 0.5) + sin * (y - 0.5), cos * (y - 0.5) - sin * (x - 0.5), z - 0.5];
      return back.slice(0, dimension).map((value) => 8 * value + 4);
    }

    function start({ all, turn, cells, isOneFile, flight }, initial?) {
      const placed = {
        rotate: dimension === 2 ? turn : [0, 0, turn],
        translate: new Array(dimension).fill(0.5),
      };
      const facets = [wall, ...all].map(facetsOf);
      const files = (isOneFile ? [facets.flat()] : facets).map((own, at) => ({
        ...fileOf(write(own), placed),
        wetted: at === 0 || isSheet(all[at - 1]) ? 'both' : 'outside',
      }));
      const { bodies, ...scene } = sceneOf(space, cells, files);
      // Radial weights make and remove particles between rows of base cells.
      if (space === 'axisymmetric') scene.domain.cells[1] = 1;
      const time = { step: flight * CROSSING, steps: 40, averageFrom: 0 };
      const text = JSON.stringify({
        gas: 'argon',
        initial: THIN,
        ...scene,
        particles: { count: 3000 },
        time,
        seed: SEED,
      });
      return createSimulation({ ...parseCase(text), bodies }, { initial });
    }

    test('let no particle through, or in', async () => {
      const property = fc.asyncProperty(scenes, async (scene) => {
        const isBeyond = (point: number[]): boolean => placeOf(point, scene.turn)[0] > 4;
        const simulation = await start(scene, (point: Vec3) => ({
          ...THIN,
          ...(isBeyond(point) && { numberDensity: 1 }),
        }));
        const positions = async (): Promise<number[][]> => {
          const { x, y, z } = await simulation.particles();
          return Array.from(x, (_, i) => [x[i], y[i], z[i]]);
        };
        const census = (points: number[][]): number[] =>
          scene.all.map(
            ({ low, high }) =>
              points.filter((point) =>
                placeOf(point, scene.turn).every((x, a) => x > low[a] && x < high[a]),
              ).length,
          );
        const first = await positions();
        await simulation.step(10);
        const before = new Set((await positions()).map(String));
        await simulation.step();
        const after = await positions();
        await simulation.dispose();

        expect(after.length).toBeGreaterThan(2000);
        expect(after).toHaveLength(first.length);
        expect(after.filter(isBeyond)).toEqual([]);
        // As sheets, the boxes keep what they hold. As solids, they hold nothing.
        expect(census(after)).toEqual(scene.isOneFile ? census(first) : scene.all.map(() => 0));
        // A flight that ends in a body is undone, so a leak would show as a particle that stays put.
        expect(after.filter((point) => before.has(String(point)))).toEqual([]);
      });
      await fc.assert(property, { seed: 6, numRuns: 8, endOnFailure: true });
    });

    test('leave gas at rest as it is', async () => {
      const property = fc.asyncProperty(scenes, async (scene) => {
        const simulation = await start({ ...scene, flight: 0.5 });
        await simulation.run();
        const [loads, fields] = [await simulation.loads(), await simulation.fields()];
        await simulation.dispose();
        const mean = (values, weights): number =>
          weights.reduce((sum, weight, row) => sum + weight * values[row], 0) /
          weights.reduce((p, q) => p + q);
        // Over 20,000 strikes leave a noise of under 1 %.
        expect(Math.abs(mean(loads.pressure, loads.area) / PRESSURE - 1)).toBeLessThan(0.05);
        // A cell of 6 particles, seen 40 times, has a noise of about 10 % in its density.
        const squares = fields.n.map((n) => (n / THIN.numberDensity - 1) ** 2);
        const noise = Math.sqrt(fields.n.length / (3000 * 40));
        expect(Math.sqrt(mean(squares, fields.volume))).toBeLessThan(3 * noise + 0.02);
      });
      await fc.assert(property, { seed: 7, numRuns: 4, endOnFailure: true });
    });
  },
);

describe.each(KERNELS)('%s kernels', (kernel) => {
  const setup = setupFor(kernel, 0.02, 0.008);

  test('each side of a sheet feels what the closed forms give', () =>
    expectToHold(sheetInStream(setup, [kernel === 'js' ? '2D' : '3D', 30])));

  test("a pipe that is given as its wall has Clausing's factor", () =>
    expectToHold(openPipe(setup, kernel === 'js' ? 'axisymmetric' : '3D')));
});

test('two boxes act as their union', () => expectToHold(twoBoxes(setupFor('wasm', 0.04))));

test('dense gas in a chamber with a baffle stays at rest', () =>
  expectToHold(chamberAtRest(setupFor('wasm', 0.05), ['3D', {}])));
