import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Body, Shape, Vec3, Wetted } from '../case/types.ts';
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
import {
  asciiStl,
  binaryStl,
  cylinder,
  fileOf,
  moved,
  type Triangle,
  trianglesOf,
} from './samples.test-support.ts';
import { box, sphere } from './shapes.ts';

type Part = Shape & Pick<Body, 'wetted'>;

function measure(space: Space, ...parts: Part[]) {
  const mesher = mesherOf(sceneOf(space, 4, parts));
  const { area, owner, normal, centroid } = mesher.surface;
  const areas = parts.map((_, body) => total(area.filter((_, e) => owner[e] === body)));
  const gas = total(mesher.baseMesh().volume);
  // By the divergence theorem, the wetted surface encloses the gas.
  expect(-total(area.map((a, e) => a * normal[3 * e] * centroid[3 * e]))).toBeCloseTo(gas, 6);
  return { gas, areas, area: areas.reduce((p, q) => p + q), said: mesher.warnings.join('\n') };
}

const cuboid = (low: Vec3, high: Vec3): Triangle[] => trianglesOf(box(low, high));
const cubeFrom = (low: number, high: number): Triangle[] =>
  cuboid([low, low, low], [high, high, high]);
const cube = cubeFrom(0.25, 0.75);
const stl = (triangles: Triangle[], wetted?: Wetted): Part => ({
  ...fileOf(asciiStl(triangles)),
  wetted,
});
const line = (text: string, wetted?: Wetted): Part => ({ ...fileOf(text), wetted });
const without = (triangles: Triangle[], ...axes: number[]): Triangle[] =>
  triangles.filter((corners) => !axes.some((a) => corners.every((c) => c[a] === corners[0][a])));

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

describe('the side of the gas', () => {
  const pipe = without(cuboid([0, 0.25, 0.25], [1, 0.75, 0.75]), 0);
  const nested = [...cube, ...cubeFrom(0.3, 0.7)];
  const contour = 'x,r\n0,0.5\n0.5,0.25\n1,0.5';
  const cones = (Math.PI * (0.25 + 0.125 + 0.0625)) / 3;
  const halfPipe = without(cuboid([0, 0, 0.25], [1, 0.25, 0.75]), 0).filter((t) =>
    t.some(([, y]) => y > 0),
  );
  const slope = [
    [
      [0, 0, 0.2],
      [1, 0, 0.4],
      [1, 1, 0.4],
    ],
    [
      [0, 0, 0.2],
      [1, 1, 0.4],
      [0, 1, 0.2],
    ],
  ] as Triangle[];
  const channel = spartaLines(
    [0.2, 0.7].map((y) => [
      [0, y, 0],
      [1, y, 0],
    ]),
  );
  const vessel = [
    ...cube,
    ...cubeFrom(0.3, 0.7).map((t) => t.toReversed()),
    ...cuboid([0.72, 0.4, 0.4], [0.85, 0.6, 0.6]),
  ];

  test.each<[string, Space, Part[], number, RegExp]>([
    ['a pipe', '3D', [stl(pipe)], 0.75, /ends on xMin and xMax.*gas outside.*wetted: inside/],
    ['a pipe, outside', '3D', [stl(pipe, 'outside')], 0.75, /^$/],
    ['a pipe, inside', '3D', [stl(pipe, 'inside')], 0.25, /^$/],
    ['a pipe, both', '3D', [stl(pipe, 'both')], 1, /^$/],
    ['half a pipe', '3D', [stl(halfPipe)], 1, /both sides.*side of yMin, set wetted: inside/],
    ['half a pipe, inside', '3D', [stl(halfPipe, 'inside')], 0.125, /^$/],
    ['half a pipe, outside', '3D', [stl(halfPipe, 'outside')], 0.875, /^$/],
    ['a slope, inside', '3D', [stl(slope, 'inside')], 0.3, /^$/],
    [
      'a cup',
      '3D',
      [stl(cube.slice(2))],
      1,
      /it is open, as at \(0.25, .*1.25 m² of sheet.*wetted: both/,
    ],
    [
      'a chamber with a pipe',
      '3D',
      [stl(cube, 'inside'), stl(without(cuboid([0, 0.4, 0.4], [1, 0.6, 0.6]), 0), 'inside')],
      0.145,
      /^$/,
    ],
    [
      'a chamber with a block on its wall',
      '3D',
      [stl(cube, 'inside'), stl(cubeFrom(0.25, 0.5))],
      7 / 64,
      /^$/,
    ],
    ['nested surfaces', '3D', [stl(nested)], 0.939, /in that cavity.*wetted: outside/],
    ['nested surfaces, outside', '3D', [stl(nested, 'outside')], 0.875, /^$/],
    ['nested surfaces, inside', '3D', [stl(nested, 'inside')], 0.064, /vessel with thick walls/],
    ['a vessel with a flange', '3D', [stl(vessel)], 0.871, /hollow of 0.064 m³.*wetted: inside/],
    ['a vessel with a flange, inside', '3D', [stl(vessel, 'inside')], 0.064, /vessel/],
    [
      'a table from face to face',
      'axisymmetric',
      [line(contour)],
      Math.PI * 0.75 + cones,
      /joined to its first/,
    ],
    ['a table, inside', 'axisymmetric', [line(contour, 'inside')], cones, /^$/],
    ['a table, outside', 'axisymmetric', [line(contour, 'outside')], Math.PI - cones, /^$/],
    [
      'a table that cannot be closed',
      'axisymmetric',
      [line('0,.5\n.5,.5\n1,.5')],
      Math.PI / 4,
      /between the line and the axis/,
    ],
    ['two lines', '2D', [line(channel)], 1, /both sides/],
    ['two lines, inside', '2D', [line(channel, 'inside')], 0.5, /^$/],
    [
      'a box, inside',
      '2D',
      [{ shape: 'box', min: [0.1, 0.1], max: [0.6, 0.5], wetted: 'inside' }],
      0.2,
      /^$/,
    ],
  ])('%s', (_, space, parts, gas, said) => {
    expect(measure(space, ...parts)).toMatchObject({
      gas: expect.closeTo(gas, 7),
      said: expect.stringMatching(said),
    });
  });

  test('a table is an open line where it is wetted on both sides', () => {
    expect(measure('2D', line('.2,.2\n.5,.6\n.8,.2', 'both')).area).toBeCloseTo(2, 7);
    expect(
      measure('2D', {
        shape: 'polygon',
        points: [
          [0.2, 0.2],
          [0.5, 0.6],
        ],
      }).area,
    ).toBeCloseTo(1, 7);
  });

  test('a panel that is saved once for each side is one sheet', () => {
    const [a, b, c, d]: Vec3[] = [
      [0.2, 0.2, 0.3],
      [0.7, 0.2, 0.3],
      [0.7, 0.6, 0.6],
      [0.2, 0.6, 0.6],
    ];
    const { area, gas } = measure(
      '3D',
      stl([
        [a, b, c],
        [a, c, d],
        [b, a, d],
        [b, d, c],
      ]),
    );
    expect([area, gas]).toEqual([expect.closeTo(0.5, 7), expect.closeTo(1, 7)]);
  });
});

describe('what exporters leave is repaired, and told', () => {
  const ball = trianglesOf(sphere([0.5, 0.5, 0.5], 0.3, 1));
  const wall = cuboid([0.25, 0.25, 0.25], [0.5, 0.75, 0.75]);
  const [[p, q, r], ...rest] = cube;
  const near = p.map((value, a) => (value + q[a]) / 2 + 2e-5) as Vec3;
  const shifted = cube.flatMap((t, k) =>
    moved([t], { translate: [0, 1, 2].map((a) => 2e-5 * (((k >> 1) + a) % 3)) }),
  );

  test.each<[string, Triangle[], number, RegExp]>([
    ['a missing facet', rest, 1.5, /repaired: filled 1 hole of 0.125 m² at \(0.25, /],
    ['cracks', shifted, 1.5, /closed cracks up to .*e-5 m wide, as at \(0\./],
    ['a crack at a T-junction', [[p, near, r], [near, q, r], ...rest], 1.5, /filled 1 hole|cracks/],
    [
      'a doubled facet',
      [...cube, cube[2]],
      1.5,
      /dropped 1 doubled or zero-area facet \(0.125 m²\)/,
    ],
    [
      'an inner wall',
      [...wall, ...cuboid([0.5, 0.25, 0.25], [0.75, 0.75, 0.75])],
      1.5,
      /4 edges shared by more than two/,
    ],
    [
      'parts with one edge in common',
      [
        ...cuboid([0.25, 0.25, 0.25], [0.5, 0.5, 0.75]),
        ...cuboid([0.5, 0.5, 0.25], [0.75, 0.75, 0.75]),
      ],
      1.25,
      /1 edge shared/,
    ],
  ])('%s', (_, triangles, area, said) => {
    expect(measure('3D', stl(triangles))).toMatchObject({
      area: expect.closeTo(area, 3),
      said: expect.stringMatching(said),
    });
  });

  test('holes of many shapes in a ball', () => {
    const holed = ball.filter(
      ([[x, y, z]], k) =>
        k % 97 > 0 && Math.abs(x - 0.8) + Math.abs(y - 0.5) + Math.abs(z - 0.5) > 0.06,
    );
    const found = measure('3D', fileOf(binaryStl(holed)));
    expect((1 - found.gas) / ((4 / 3) * Math.PI * 0.027)).toBeCloseTo(1, 2);
    expect(found.said).toMatch(/^[^\n]*filled \d+ holes of [\d.]+ m² in all[^\n]*$/);
  });

  test('an orifice in a sheet stays open', () => {
    const ring = moved(
      cylinder(0.3, 0.1, 24).filter((_, k) => k % 4 < 2),
      { translate: [0.5, 0.5, 0.5] },
    );
    expect(measure('3D', stl(ring)).gas).toBeCloseTo(1, 7);
  });

  test("an airfoil's sides that cross at its tail, and an outline with a gap", () => {
    const crossed = measure('2D', line('.9,.499\n.5,.6\n.1,.5\n.5,.4\n.9,.501'));
    expect(crossed.said).toMatch(/made solid where the outline meets itself.* at \(0.896/);
    expect(crossed.gas).toBeCloseTo(0.92, 2);
    const corners: Vec3[] = [
      [0.2, 0.21, 0],
      [0.2, 0.7, 0],
      [0.7, 0.7, 0],
      [0.7, 0.2, 0],
      [0.2, 0.2, 0],
    ];
    const open = measure(
      '2D',
      line(spartaLines(corners.slice(1).map((to, k) => [corners[k], to]))),
    );
    expect([open.gas, open.said]).toEqual([
      expect.closeTo(0.75, 7),
      expect.stringMatching(/1 hole of 0.01 m /),
    ]);
  });
});
