import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Vec3 } from '../case/types.ts';
import { createGrid } from '../mesh/grid.ts';
import { draftOn } from '../mesh/mesher.ts';
import { mesherOf, sceneOf, type Space, total } from '../mesh/scenes.test-support.ts';
import {
  type Block,
  blocks,
  countCubes,
  facetsOf,
  isSheet,
  spartaLines,
} from './blocks.test-support.ts';
import { cube, cubeFrom, cuboid, measure, type Part, stl } from '../mesh/measure.test-support.ts';
import {
  asciiStl,
  binaryStl,
  cylinder,
  fileOf,
  moved,
  type Triangle,
} from './samples.test-support.ts';

describe.each<Space>(['2D', '3D'])('random blocks are what counting cubes says, %s', (space) => {
  const dimension = space === '3D' ? 3 : 2;
  const angle = fc.oneof(fc.constant(0), fc.constantFrom(45, 17.3, 111.1));
  const turns =
    dimension === 2 ? angle : fc.oneof(fc.constant<Vec3>([0, 0, 0]), fc.tuple(angle, angle, angle));
  const translate = new Array<number>(dimension).fill(0.5);
  const write = dimension === 2 ? spartaLines : asciiStl;

  function check(all: Block[], parts: Part[], fills: boolean, digits = 7): void {
    const [found, counted] = [measure(space, ...parts), countCubes(all, fills)];
    expect(1 - found.gas).toBeCloseTo(counted.volume, digits);
    expect(found.area).toBeCloseTo(counted.area, digits - 1);
  }
  const forAll = (sheetShare: number, run: (all: Block[], rotate: number | Vec3) => void): void =>
    fc.assert(fc.property(blocks(dimension, sheetShare), turns, run), {
      seed: 5,
      numRuns: 25,
    });

  test('as bodies of their own', () => {
    forAll(0.4, (all, rotate) => {
      const parts = all.map((block) => fileOf(write(facetsOf(block)), { rotate, translate }));
      check(all, parts, false);
    });
  });

  test.each([0, 0.4, 1])('in one file, with a share of sheets of %d', (share) => {
    forAll(share, (all, rotate) => {
      const file = fileOf(write(all.flatMap(facetsOf)), { rotate, translate });
      check(
        all,
        [{ ...file, ...(all.some((block) => !isSheet(block)) && { wetted: 'outside' }) }],
        true,
      );
    });
  });

  if (space === '2D') return;
  test('turned before they were saved in single precision', () => {
    forAll(0.2, (all, rotate) => {
      const parts = all.map((block) =>
        fileOf(binaryStl(moved(facetsOf(block), { rotate, translate }))),
      );
      check(all, parts, false, 5);
    });
  });
});

describe('assemblies', () => {
  test('each body keeps what the gas touches of it, and the earlier one a face that they share', () => {
    const { areas, gas, said } = measure(
      '3D',
      { shape: 'box', min: [0.1, 0.2, 0.2], max: [0.6, 0.7, 0.7] },
      { shape: 'box', min: [0.4, 0.2, 0.2], max: [0.9, 0.7, 0.7] },
    );
    expect(areas[0]).toBeCloseTo(0.25 + 4 * 0.25, 7);
    expect(areas[1]).toBeCloseTo(0.25 + 4 * 0.15, 7);
    expect([gas, said]).toEqual([expect.closeTo(0.8, 7), '']);
  });

  test('a hidden body has no area, and is named', () => {
    const { areas, said } = measure('3D', stl(cube), stl(cubeFrom(0.4, 0.5)));
    expect(areas).toEqual([expect.closeTo(1.5, 7), 0]);
    expect(said).toMatch(/^Body "body2" \(shape\): other bodies hide it/);
  });

  test('named parts keep their own faces, also where they overlap in a plane or are hidden', () => {
    const parts = {
      bus: cuboid([0.1, 0.2, 0.2], [0.6, 0.7, 0.7]),
      tank: cubeFrom(0.3, 0.4),
      rail: cuboid([0.5, 0.3, 0.6], [0.9, 0.4, 0.7]),
      cell: cuboid([0.1, 0.3, 0.3], [0.2, 0.5, 0.6]).filter((t) => t.every(([x]) => x === 0.1)),
    };
    const text = Object.entries(parts).map(([name, facets]) =>
      asciiStl(facets).replaceAll('sample', name),
    );
    const scene = sceneOf('3D', 4, [fileOf(text.join(''))]);
    const wall = { type: 'wall', temperature: 300, accommodation: 1, velocity: [0, 0, 0] };
    scene.bodies[0].patches = Object.keys(parts).map((part) => ({ ...wall, name: part, part }));
    const { surface, warnings } = mesherOf(scene);
    const [bus, tank, rail, cell] = Object.keys(parts).map((name) =>
      total(surface.area.filter((_, e) => surface.names[surface.owner[e]] === name)),
    );
    expect([tank, cell, bus + rail]).toEqual([0, expect.closeTo(0.06, 7), expect.closeTo(1.56, 7)]);
    // Either may have the square in which their tops overlap.
    expect(Math.min(Math.abs(rail - 0.13), Math.abs(rail - 0.14))).toBeLessThan(1e-7);
    expect(warnings.at(-1)).toMatch(/^Patch "tank" has no area/);
  });

  test('two crossing cylinders of long, thin facets leave out a Steinmetz solid', () => {
    const rod = cylinder(0.2, 0.8, 400);
    const both = [
      [0, 0, 0],
      [90, 0, 0],
    ].flatMap((rotate) => moved(rod, { rotate }));
    const { gas } = measure(
      '3D',
      fileOf(binaryStl(both), { rotate: [10, 20, 30], translate: [0.5, 0.5, 0.5] }),
    );
    expect(1 - gas).toBeCloseTo(2 * Math.PI * 0.04 * 0.8 - (16 / 3) * 0.008, 4);
  });

  test('a part that passes through itself is the space that it covers', () => {
    // A prism on a pentagram, whose middle it wraps twice.
    const at = (k: number, z: number, reach = 0.3): Vec3 => [
      0.5 + reach * Math.cos(0.8 * Math.PI * k),
      0.5 + reach * Math.sin(0.8 * Math.PI * k),
      z,
    ];
    const prism = [0, 1, 2, 3, 4].flatMap((k) => [
      [at(k, 0.2), at(k + 1, 0.2), at(k + 1, 0.7)],
      [at(k, 0.2), at(k + 1, 0.7), at(k, 0.7)],
      ...[0.2, 0.7].map((z) => [at(0, z, 0), at(k, z), at(k + 1, z)]),
    ]);
    const inner = (0.3 * Math.cos(0.4 * Math.PI)) / Math.cos(0.2 * Math.PI);
    expect(1 - measure('3D', stl(prism)).gas).toBeCloseTo(
      0.5 * 5 * 0.3 * inner * Math.sin(0.2 * Math.PI),
      7,
    );
  });

  test('a sheet may come to a sharp tip', () => {
    const rim = (k: number): Vec3 => [
      0.9,
      0.5 + 0.02 * Math.cos((k * Math.PI) / 100),
      0.5 + 0.02 * Math.sin((k * Math.PI) / 100),
    ];
    const cone = Array.from({ length: 200 }, (_, k): Triangle => [
      [0.1, 0.5, 0.5],
      rim(k),
      rim(k + 1),
    ]);
    expect(measure('3D', stl(cone, 'both')).area).toBeCloseTo(
      2 * Math.PI * 0.02 * Math.hypot(0.8, 0.02),
      4,
    );
  });

  test('parts that only rounding keeps apart touch', () => {
    const parts = [
      cuboid([0.1, 0.2, 0.2], [0.3, 0.7, 0.7]),
      cuboid([0.3000002, 0.3, 0.3], [0.8, 0.5, 0.5]),
    ];
    expect(measure('3D', stl(parts.flat())).area).toBeCloseTo(0.9 + 0.4, 4);
    // A checkpoint that has them apart needs them so.
    const scene = sceneOf('3D', 4, [stl(parts.flat())]);
    expect(draftOn(createGrid(scene.domain), scene, true).isPlain).toBe(true);
  });
});
