import { describe, expect, test } from 'vitest';
import type { Vec3 } from '../case/types.ts';
import { spartaLines } from './blocks.test-support.ts';
import { cube, cuboid, line, measure, stl } from '../mesh/measure.test-support.ts';
import {
  binaryStl,
  cylinder,
  fileOf,
  moved,
  type Triangle,
  trianglesOf,
} from './samples.test-support.ts';
import { sphere } from './shapes.ts';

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

  test('an outline that doubles back along the axis', () => {
    const found = measure('axisymmetric', line('.2,0\n.25,0\n.25,.5\n.75,0'));
    expect(found.gas).toBeCloseTo(Math.PI * (1 - 1 / 24), 7);
    expect(found.said).toMatch(/made solid where the outline meets itself, at/);
  });
});
