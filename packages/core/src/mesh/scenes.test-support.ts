/** Random bodies in the unit square or cube, often on round numbers, and what is true of them. */
import fc from 'fast-check';
import { FACES } from '../case/axes.ts';
import type { Body, Case, Shape, Vec3 } from '../case/types.ts';
import { assemble } from '../geometry/assembly.ts';
import { asciiStl, bodyOf, fileOf, torus, trianglesOf } from '../geometry/samples.test-support.ts';
import { box } from '../geometry/shapes.ts';
import { createGrid } from './grid.ts';
import { draftOn, type Mesher, mesherAround } from './mesher.ts';

export type Space = '2D' | 'axisymmetric' | '3D';
export type Scene = Pick<Case, 'domain' | 'boundaries' | 'bodies'>;

export function sceneOf(space: Space, cells: number, shapes: Shape[], levels = 0): Scene {
  const dimension = space === '3D' ? 3 : 2;
  const faces = FACES.slice(0, 2 * dimension).filter(
    (f) => space !== 'axisymmetric' || f !== 'yMin',
  );
  return {
    domain: {
      x: [0, 1],
      y: [0, 1],
      ...(space === '3D' && { z: [0, 1] }),
      cells: new Array<number>(dimension).fill(cells),
      axisymmetric: space === 'axisymmetric',
      ...(levels > 0 && { refine: { levels, minParticles: 10 } }),
    },
    boundaries: Object.fromEntries(faces.map((face) => [face, { type: 'symmetry' }])),
    bodies: shapes.map((shape, i): Body => bodyOf(shape, `body${i + 1}`)),
  };
}

export function mesherOf(scene: Scene): Mesher {
  const grid = createGrid(scene.domain);
  return mesherAround(grid, scene, draftOn(grid, scene).finish(assemble));
}

export function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** A multiple of 1/8, which is on a grid line, as often as not. */
function coordinate(min: number, max: number): fc.Arbitrary<number> {
  const steps = (count: number): fc.Arbitrary<number> =>
    fc
      .noBias(fc.integer({ min: Math.ceil(min * count), max: Math.floor(max * count) }))
      .map((step) => step / count);
  return fc.oneof(steps(8), steps(9973));
}

function several<T>(item: fc.Arbitrary<T>, minLength: number, maxLength = minLength) {
  return fc.array(item, { minLength, maxLength });
}

const angle = fc.oneof(fc.constantFrom(0, 45, 90), coordinate(0, 360));
const thickness = fc.oneof(coordinate(0.1, 0.4), fc.constantFrom(1e-5, 1e-3, 0.02));

function boxes(dimension: number): fc.Arbitrary<Shape> {
  return fc
    .tuple(several(coordinate(0, 0.8), dimension), several(thickness, dimension))
    .map(([min, sides]) => ({ shape: 'box', min, max: min.map((low, a) => low + sides[a]) }));
}

const stars: fc.Arbitrary<Shape> = fc
  .tuple(several(coordinate(0, 1), 2), several(coordinate(0.01, 0.5), 4, 16), fc.boolean())
  .map(([[x, y], radii, isClockwise]) => ({
    shape: 'polygon',
    points: radii.map((radius, i) => {
      const turn = ((isClockwise ? -2 : 2) * Math.PI * i) / radii.length;
      return [x + radius * Math.cos(turn), y + radius * Math.sin(turn)];
    }),
  }));

const circles: fc.Arbitrary<Shape> = fc
  .tuple(several(coordinate(0, 1), 2), coordinate(0.02, 0.5))
  .map(([center, radius]) => ({ shape: 'circle', center, radius }));

/** Three thin teeth, so that a cell may hold several pockets. */
const combs: fc.Arbitrary<Shape> = fc
  .tuple(several(coordinate(0.1, 0.9), 2), angle, fc.constantFrom(0.01, 1 / 16))
  .map(([translate, rotate, pitch]) => {
    const teeth = [0, 1, 2].flatMap((tooth) => {
      const [left, right] = [tooth * pitch, tooth * pitch + 0.002];
      return [`${left},0.01`, `${left},0.5`, `${right},0.5`, `${right},0.01`];
    });
    const rows = ['0,0', ...teeth, `${2 * pitch + 0.002},0`];
    return fileOf(rows.join('\n'), { rotate, translate });
  });

const solids: fc.Arbitrary<Shape> = fc
  .tuple(
    fc.oneof(
      thickness.map((side) => trianglesOf(box([-0.25, -0.25, 0], [0.25, 0.5, side]))),
      fc.constantFrom(0.01, 0.125).map((tube) => torus(0.25, tube, 8, 4)),
    ),
    several(angle, 3),
    several(coordinate(0.2, 0.8), 3),
  )
  .map(([triangles, angles, translate]) =>
    fileOf(asciiStl(triangles), { rotate: angles as Vec3, translate }),
  );

export function shapesIn(space: Space): fc.Arbitrary<Shape> {
  return space === '3D'
    ? fc.oneof(boxes(3), solids, solids)
    : fc.oneof(boxes(2), stars, circles, combs);
}
