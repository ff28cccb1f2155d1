import { expect, test } from 'vitest';
import { parseCase } from '../case/parse.ts';
import { box } from '../geometry/shapes.ts';
import { pointAt } from '../geometry/shell.ts';
import { total } from '../math/arrays.ts';
import { mesherOf } from './scenes.test-support.ts';

const WALL = { type: 'wall', temperature: 300 };
const wall = { temperature: 300 };

function meshOf(dimension: number, xMin: object, bodies: object[] = []) {
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const faces = axes.flatMap((axis) => [`${axis}Min`, `${axis}Max`]);
  const spec = parseCase({
    gas: 'argon',
    domain: { ...Object.fromEntries(axes.map((a) => [a, [-1, 1]])), cells: axes.map(() => 5) },
    initial: { pressure: 1, temperature: 300 },
    boundaries: { ...Object.fromEntries(faces.map((face) => [face, 'vacuum'])), xMin },
    bodies,
    time: { steps: 1 },
  });
  const mesher = mesherOf(spec);
  const { names, owner, area } = mesher.surface;
  const areaOf = (name: string) => total(area.filter((_, at) => names[owner[at]] === name));
  return { areaOf, volume: total(mesher.baseMesh().volume) };
}

/** A cube of side 1, whose first two facets are the solid `lid`. */
function cubeFile() {
  const { points, elements } = box([0, 0, 0], [1, 1, 1]);
  const vertices = Array.from(elements, (point) => `vertex ${pointAt(points, point).join(' ')}\n`);
  const facet = (at: number) =>
    `facet normal 0 0 0\nouter loop\n${vertices.slice(3 * at, 3 * at + 3).join('')}endloop\nendfacet\n`;
  const facets = Array.from({ length: 12 }, (_, at) => facet(at));
  const text = `solid lid\n${facets.slice(0, 2).join('')}endsolid lid\nsolid the rest\n${facets.slice(2).join('')}endsolid\n`;
  return { file: 'cube.stl', data: new TextEncoder().encode(text), scale: 0.5, wall };
}

test('later patches win on a face, and a body hides its share', () => {
  const patches = [
    { name: 'first', y: [-0.53, 0.47], z: [-0.11, 0.89], ...WALL },
    { name: 'second', y: [0.27, 5], z: [0.39, 0.49], type: 'vacuum' },
  ];
  const post = { shape: 'box', min: [-2, -0.63, 0.03], max: [0, -0.43, 0.33], wall };
  const { areaOf } = meshOf(3, { ...WALL, patches }, [post]);
  expect(areaOf('first')).toBeCloseTo(1 - 0.2 * 0.1 - 0.1 * 0.3, 7);
  expect(areaOf('second')).toBeCloseTo(0.73 * 0.1, 7);
  expect(areaOf('xMin') + areaOf('first') + areaOf('second')).toBeCloseTo(4 - 0.2 * 0.3, 7);
});

test('a range cuts a zone from a sphere, and leaves its volume as it is', () => {
  const sphere = { shape: 'sphere', center: [0, 0, 0], radius: 0.7, wall };
  const plain = meshOf(3, WALL, [sphere]);
  const patches = [{ name: 'zone', x: [0.13, 0.48], y: [0, 1], ...WALL }];
  const { areaOf, volume } = meshOf(3, WALL, [{ ...sphere, patches }]);
  expect(areaOf('zone') / plain.areaOf('body1')).toBeCloseTo(0.35 / 1.4 / 2, 3);
  expect(areaOf('zone') + areaOf('body1')).toBeCloseTo(plain.areaOf('body1'), 10);
  expect(volume).toBeCloseTo(plain.volume, 10);
});

test('the solids of an STL file and the types of a SPARTA file are parts', () => {
  const turned = { ...cubeFile(), rotate: [10, 20, 30] };
  const cube = meshOf(3, WALL, [{ ...turned, patches: [{ name: 'top', part: 'lid', ...WALL }] }]);
  expect([cube.areaOf('top'), cube.areaOf('body1')]).toEqual(
    [0.25, 1.25].map((a) => expect.closeTo(a, 9) as number),
  );

  const text = '\n3 lines\n\nLines\n\n1 7 0 0 0 0.3\n2 8 0 0.3 0.4 0\n3 7 0.4 0 0 0\n';
  const patches = [{ name: 'slope', part: 8, x: [0, 0.2], ...WALL }];
  const file = { file: 'wedge.surf', data: new TextEncoder().encode(text), wall, patches };
  expect(meshOf(2, WALL, [file]).areaOf('slope')).toBeCloseTo(0.25, 9);
});

const onFace =
  (...patches: object[]) =>
  () =>
    meshOf(2, { ...WALL, patches });
const onCube = (patch: object) => () => meshOf(3, WALL, [{ ...cubeFile(), patches: [patch] }]);
const patch = { name: 'a', ...WALL };

test.each([
  [onFace({ ...patch, y: [2, 3] }), 'boundaries.xMin.patches.0: covers nothing'],
  [onFace({ ...patch, x: [0, 1] }), 'xMin spans (-1, -1) to (-1, 1) m'],
  [
    onFace({ ...patch, y: [0, 0.5] }, { ...patch, name: 'b', y: [0, 1] }),
    'patches.0: covers nothing',
  ],
  [onFace(patch), 'patches.0: needs a place'],
  [onFace({ ...patch, z: [0, 1] }), 'patches.0.z: the domain has no z axis'],
  [onFace({ ...patch, name: 'yMax', y: [0, 1] }), 'patches.0.name: "yMax" already names'],
  [
    onFace({ ...patch, y: [0, 1], velocity: [1, 0, 0] }),
    'patches.0.velocity: a wall can only slide',
  ],
  [onCube({ ...patch, x: [0.6, 0.7] }), 'bodies.0.patches.0: covers nothing'],
  [onCube({ ...patch, part: 'lit' }), 'patches.0.part: the file has no part "lit"; did you mean'],
  [
    onCube({ name: 'a', part: 'lid', type: 'pressure' }),
    'a patch on a body cannot hold a pressure',
  ],
])('a bad patch is refused: %#', (create, message) => {
  expect(create).toThrow(message);
});
