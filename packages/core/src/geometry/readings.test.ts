import { describe, expect, test } from 'vitest';
import type { Vec3 } from '../case/types.ts';
import type { Space } from '../mesh/scenes.test-support.ts';
import { spartaLines } from './blocks.test-support.ts';
import {
  cube,
  cubeFrom,
  cuboid,
  line,
  measure,
  type Part,
  stl,
  without,
} from '../mesh/measure.test-support.ts';
import type { Triangle } from './samples.test-support.ts';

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
