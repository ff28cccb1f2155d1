import { describe, expect, test } from 'vitest';
import type { Shape, Vec3 } from '../case/types.ts';
import { mesherOf, sceneOf, type Space, total } from '../mesh/scenes.test-support.ts';
import { asciiStl, binaryStl, fileOf, type Triangle, trianglesOf } from './samples.test-support.ts';
import { box } from './shapes.ts';

const gasAround = (space: Space, ...shapes: Shape[]): number =>
  total(mesherOf(sceneOf(space, 5, shapes)).baseMesh().volume);
const polygon = (...numbers: number[]): Shape => ({
  shape: 'polygon',
  points: numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : [])),
});
const cubeFrom = (low: number, high: number): Triangle[] =>
  trianglesOf(box([low, low, low], [high, high, high]));
const stl = (triangles: Triangle[]): Shape => fileOf(asciiStl(triangles));
const cube = cubeFrom(0.25, 0.75);

describe('untidy surfaces give the tidy result', () => {
  const [[p, q, r], ...rest] = cube;
  const middle = p.map((value, a) => (value + q[a]) / 2) as Vec3;
  const halves = [[p, middle, r], [middle, q, r], ...rest];
  const shaken = cube.map((corners, t) => corners.map((c) => c.map((x) => x + t * 1e-9) as Vec3));

  test.each<[string, Triangle[]]>([
    ['flipped', cube.map((corners) => corners.toReversed())],
    ['mixed', cube.map((corners, t) => (t % 3 ? corners : corners.toReversed()))],
    ['repeated triangles', [...cube, cube[3], cube[5].toReversed()]],
    ['triangles without area', [[p, p, q], [p, p, p], [p, middle, q], ...cube]],
    ['a corner on an edge', halves],
    ['a corner on an edge, closed by a flat triangle', [...halves, [p, q, middle]]],
    ['corners that differ by rounding', shaken],
  ])('%s', (_, triangles) => {
    expect(gasAround('3D', stl(triangles))).toBeCloseTo(7 / 8, 7);
  });

  test('a binary header that begins with "solid"', () => {
    expect(gasAround('3D', fileOf(binaryStl(cube, 'solid cube\n')))).toBeCloseTo(7 / 8, 8);
  });

  test('an outline in either direction, with repeated points', () => {
    expect(gasAround('2D', polygon(0, 0, 0.5, 0, 0.5, 0.5))).toBeCloseTo(7 / 8, 8);
    expect(gasAround('2D', polygon(0, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0, 0, 0))).toBeCloseTo(7 / 8, 8);
  });

  test('an open outline that ends on the axis', () => {
    const cone = fileOf('cone\n2 lines\n\nLines\n\n1 0.2 0 0.7 0.5\n2 0.7 0.5 0.7 0\n');
    expect(gasAround('axisymmetric', cone)).toBeCloseTo(Math.PI * (1 - 1 / 24), 8);
  });
});

describe('a surface may end on the faces of the domain', () => {
  const openAt = (triangles: Triangle[], ...axes: number[]): Triangle[] =>
    triangles.filter(
      (corners) =>
        !axes.some((a) => corners.every((c) => c[a] % 1 === 0 && c[a] === corners[0][a])),
    );

  test('a quarter of an outline', () => {
    const corner = fileOf('\n2 lines\nLines\n1 0 0.5 0.5 0.5\n2 0.5 0.5 0.5 0');
    expect(gasAround('2D', corner)).toBeCloseTo(3 / 4, 8);
  });

  test('an eighth of a cube', () => {
    expect(gasAround('3D', stl(openAt(cubeFrom(0, 0.5), 0, 1, 2)))).toBeCloseTo(7 / 8, 8);
  });

  test('a pipe from face to face', () => {
    const walls = [0.2, 0.3].flatMap((r) => trianglesOf(box([0, r, r], [1, 1 - r, 1 - r])));
    expect(gasAround('3D', stl(openAt(walls, 0)))).toBeCloseTo(1 - 0.36 + 0.16, 8);
  });
});

describe('outlines that overlap are united', () => {
  test('a round nose on a cylinder, each with its own wetted area', () => {
    const nose: Shape = { shape: 'sphere', center: [0.4, 0], radius: 0.2 };
    const barrel: Shape = { shape: 'box', min: [0.4, 0], max: [0.9, 0.2] };
    const { owner, area } = mesherOf(sceneOf('axisymmetric', 5, [nose, barrel])).surface;
    const areas = [0, 1].map((body) => total(area.filter((_, e) => owner[e] === body)) / Math.PI);
    expect(areas[0]).toBeCloseTo(0.08, 4);
    expect(areas[1]).toBeCloseTo(0.2 + 0.04, 8);
  });
});

test('a surface within another of the same file bounds a cavity, which may hold a body', () => {
  const hollow = stl([...cubeFrom(-1, 2), ...cube]);
  expect(gasAround('3D', hollow)).toBeCloseTo(1 / 8, 8);
  expect(gasAround('3D', hollow, stl(cubeFrom(0.4, 0.5)))).toBeCloseTo(0.124, 8);
});

test('a file is scaled, turned about x, y and z, and then moved', () => {
  const placed = { scale: 0.1, rotate: [90, 90, 180] as Vec3, translate: [0.5, 0.5, 0.5] };
  const shape = fileOf(asciiStl(trianglesOf(box([0, 0, 0], [1, 2, 3]))), placed);
  // (1, 2, 3) turns to (1, -3, 2), to (2, -3, -1), and to (-2, 3, -1).
  const { boundBoxes } = mesherOf(sceneOf('3D', 2, [shape])).surface;
  [0.3, 0.5, 0.4, 0.5, 0.8, 0.5].forEach((bound, k) =>
    expect(boundBoxes[k]).toBeCloseTo(bound, 12),
  );
});

describe('refusals say where', () => {
  const square = (low: number, high: number): Shape => ({
    shape: 'box',
    min: [low, low],
    max: [high, high],
  });
  const millimetres = asciiStl(cubeFrom(250, 750));

  test.each<[string, Space, Shape[], RegExp]>([
    [
      'a bow tie',
      '2D',
      [polygon(0.2, 0.2, 0.8, 0.6, 0.8, 0.2, 0.2, 0.6)],
      /crosses .* at \(0.5, 0.4\)/,
    ],
    [
      'a loop',
      '2D',
      [polygon(0.1, 0.1, 0.9, 0.5, 0.9, 0.3, 0.1, 0.7)],
      /crosses .* at \(0.7, 0.4\)/,
    ],
    [
      'a miss',
      '3D',
      [fileOf(millimetres)],
      /misses the domain: it spans \(250, 250, 250\) to \(750, 750, 750\) m, and the domain \(0, 0, 0\) to \(1, 1, 1\) m.*scale: 0.001/,
    ],
    [
      'a near miss',
      '2D',
      [{ shape: 'circle', center: [-0.4, -0.4], radius: 0.5 }],
      /misses the domain/,
    ],
    [
      'a swallowed domain',
      '2D',
      [square(-10, 10)],
      /swallows the domain: it spans \(-10, -10\) to \(10, 10\) m.*units/,
    ],
    ['a body that is the domain', '2D', [square(0, 1)], /swallows the domain/],
    ['a speck', '2D', [square(0.5, 0.5 + 1e-9)], /too small/],
    ['triangles in 2D', '2D', [stl(cube)], /need a 3D domain/],
    [
      'a large hole where the gas is to be outside',
      '3D',
      [{ ...fileOf(asciiStl(cubeFrom(250, 750).slice(2)), { scale: 0.001 }), wetted: 'outside' }],
      /^bodies.0.file: shape: .*open from \(0.25, .*\) \[in the file \(250, .*no outside.*wetted: both/,
    ],
    [
      'an open line where the gas is to be inside',
      '2D',
      [{ ...fileOf('\n2 lines\nLines\n1 .2 .2 .5 .5\n2 .5 .5 .7 .2'), wetted: 'inside' }],
      /ends at \(0.2, 0.2\), so it has no inside/,
    ],
    [
      'an interior that a solid fills',
      '2D',
      [{ ...square(0.4, 0.6), wetted: 'inside' }, square(0.2, 0.8)],
      /the gas touches no part of it/,
    ],
    ['facets without area alone', '3D', [stl([[cube[0][0], cube[0][1], cube[0][0]]])], /no area/],
  ])('%s', (_, space, shapes, message) => {
    expect(() => gasAround(space, ...shapes)).toThrow(message);
  });
});
