import { Box, Link } from '@rarefy/kernels/layout';
import { describe, expect, test } from 'vitest';
import type { Shape, Vec3 } from '../case/types.ts';
import { binaryStl, fileOf, trianglesOf } from '../geometry/samples.test-support.ts';
import { box } from '../geometry/shapes.ts';
import { perAxis } from './grid.ts';
import { bodyElements, cellAt } from './reference.test-support.ts';
import { mesherOf, sceneOf, type Space, total } from './scenes.test-support.ts';
import type { Mesh, Surface } from './types.ts';

function areaOf({ names, owner, area }: Surface, name: string): number {
  return total(area.filter((_, element) => names[owner[element]] === name));
}

function cellOf(mesh: Mesh, surface: Surface, point: Vec3): number {
  const position = perAxis((a) => Math.floor(point[a] / mesh.grid.unit[a]));
  return cellAt(mesh, bodyElements(surface), position);
}

const disc: Shape = { shape: 'circle', center: [0.5, 0], radius: 0.25 };
const ball: Shape = { shape: 'sphere', center: [0.5, 0.5, 0.5], radius: 0.25 };

describe('cut cells', () => {
  test.each<[Space, Shape, number, number]>([
    ['2D', disc, Math.PI / 4, 1 - Math.PI / 32],
    ['axisymmetric', disc, Math.PI / 4, Math.PI - Math.PI / 48],
    ['3D', ball, Math.PI / 4, 1 - Math.PI / 48],
  ])('a round body has its closed-form area and volume, %s', (space, shape, area, gas) => {
    const mesher = mesherOf(sceneOf(space, 8, [shape]));
    expect(Math.abs(areaOf(mesher.surface, 'body1') / area - 1)).toBeLessThan(1e-3);
    expect(Math.abs(total(mesher.baseMesh().volume) / gas - 1)).toBeLessThan(2e-4);
  });

  test('the centroids of the gas balance the body', () => {
    // A cone of height ½ and radius ¼ with its tip at x = 0.3, and a right triangle like it.
    const points = [
      [0.3, 0],
      [0.8, 0.25],
      [0.8, 0],
    ];
    const moments = (space: Space): number[] => {
      const { volume, centroid } = mesherOf(
        sceneOf(space, 7, [{ shape: 'polygon', points }]),
      ).baseMesh();
      return [0, 1].map((a) => total(volume.map((v, cell) => v * centroid[3 * cell + a])));
    };
    const [triangle, cone] = [1 / 16, Math.PI / 96];
    expect(moments('2D')[0]).toBeCloseTo(0.5 - triangle * (0.3 + 1 / 3), 8);
    expect(moments('2D')[1]).toBeCloseTo(0.5 - triangle / 12, 8);
    expect(moments('axisymmetric')[0]).toBeCloseTo(Math.PI / 2 - cone * (0.3 + 3 / 8), 8);
    expect(moments('axisymmetric')[1]).toBeCloseTo((2 * Math.PI) / 3 - cone / 8, 8);
  });

  test('a box on grid lines takes whole cells, and covers the face that it stands on', () => {
    const shape: Shape = { shape: 'box', min: [0.25, 0, 0.25], max: [0.75, 0.5, 0.5] };
    const mesher = mesherOf(sceneOf('3D', 4, [shape]));
    const mesh = mesher.baseMesh();
    expect([...mesh.volume]).toEqual(new Array(60).fill(1 / 64));
    expect(Math.min(...mesh.clearance)).toBe(0);
    expect(areaOf(mesher.surface, 'yMin')).toBeCloseTo(1 - 1 / 8, 9);
    expect(areaOf(mesher.surface, 'body1')).toBeCloseTo(7 / 8, 9);
  });

  test('single precision leaves no film of gas under a body', () => {
    const stl = binaryStl(trianglesOf(box([0.2, 0.1, 0.2], [0.6, 0.5, 0.6])));
    const shape = fileOf(stl, { translate: [0, -0.1, 0] });
    expect(areaOf(mesherOf(sceneOf('3D', 4, [shape])).surface, 'yMin')).toBeCloseTo(0.84, 6);
  });

  test('slivers are merged, without making long cells', () => {
    const mesh = mesherOf(sceneOf('2D', 37, [disc])).baseMesh();
    expect(Math.min(...mesh.volume) * 37 ** 2).toBeGreaterThan(0.39);
    expect(Math.max(...mesh.volume) * 37 ** 2).toBeLessThan(1.8);
  });

  test('a narrow gap keeps cells along its length', () => {
    const lid: Shape = { shape: 'box', min: [-1, 0.001], max: [2, 2] };
    expect(mesherOf(sceneOf('2D', 10, [lid])).baseMesh().cellCount).toBe(10);
  });

  test.each<Space>(['2D', 'axisymmetric', '3D'])('a thin plate parts its cells, %s', (space) => {
    const count = space === '3D' ? 3 : 2;
    const [min, max] = [[0.51, -1, -1].slice(0, count), [0.510001, 2, 2].slice(0, count)];
    const mesher = mesherOf(sceneOf(space, 5, [{ shape: 'box', min, max }]));
    const mesh = mesher.baseMesh();
    const isLeft = (cell: number): boolean => mesh.centroid[3 * cell] < 0.51;
    const z = space === '3D' ? 0.3 : 0;
    expect(isLeft(cellOf(mesh, mesher.surface, [0.5099, 0.3, z]))).toBe(true);
    expect(isLeft(cellOf(mesh, mesher.surface, [0.5101, 0.3, z]))).toBe(false);
    const left = total(mesh.volume.filter((_, cell) => isLeft(cell)));
    expect(left).toBeCloseTo(space === 'axisymmetric' ? 0.51 * Math.PI : 0.51, 8);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const linked = mesh.linkCell.subarray(mesh.linkStart[cell], mesh.linkStart[cell + 1]);
      expect(linked.some((other) => other >= 0 && isLeft(other) !== isLeft(cell))).toBe(false);
    }
  });

  test('clearance reaches right up to a slanting wall', () => {
    const points = [
      [2, -0.7],
      [2, 2],
      [-0.7, 2],
    ];
    const mesh = mesherOf(sceneOf('2D', 8, [{ shape: 'polygon', points }])).baseMesh();
    // The first cell's corner (⅛, ⅛) reaches x + y = 1.3 after 0.525 along each axis.
    expect(mesh.clearance[0] * mesh.grid.unit[0]).toBeCloseTo(0.525, 8);
  });

  test('long edges are divided to the size of a cell', () => {
    const { surface } = mesherOf(
      sceneOf('2D', 20, [{ shape: 'box', min: [-1e3, -1], max: [1e3, 0.5] }]),
    );
    expect(Math.max(...surface.area.subarray(0, surface.bodyElementCount))).toBeLessThan(0.051);
    expect(surface.bodyElementCount).toBeLessThan(200);
  });
});

describe('periodic faces', () => {
  const periodic = (shapes: Shape[]) => {
    const scene = sceneOf('2D', 5, shapes);
    scene.boundaries.xMin = scene.boundaries.xMax = { type: 'periodic' };
    return mesherOf(scene);
  };
  const at = (x: number): Shape => ({ shape: 'circle', center: [x, 0.5], radius: 0.2 });

  test('a body and its copy may cross them, and cut cells link across', () => {
    const mesher = periodic([at(0.05), at(1.05)]);
    const mesh = mesher.baseMesh();
    const cell = cellOf(mesh, mesher.surface, [0.01, 0.25, 0]);
    const link = mesh.linkCell.indexOf(
      cellOf(mesh, mesher.surface, [0.99, 0.25, 0]),
      mesh.linkStart[cell],
    );
    expect(link).toBeLessThan(mesh.linkStart[cell + 1]);
    expect(mesh.links[link * Link.Size + Link.Offset]).toBeCloseTo(-0.2, 1);
  });

  test('a body that crosses only one is refused', () => {
    expect(() => periodic([at(0.05)])).toThrow(/near \(0, 0.25\d*\), .* xMin and xMax differently/);
  });
});

describe('refinement', () => {
  const mesher = mesherOf(sceneOf('2D', 8, [disc], 2));
  const base = mesher.baseMesh();
  /** The particles of a uniform gas, given those in a whole base cell. */
  const uniformly = (mesh: Mesh, count: number) => mesh.volume.map((volume) => 64 * count * volume);
  const adapt = (mesh: Mesh, count: number): Mesh => mesher.adapt(mesh, uniformly(mesh, count));
  const widths = ({ box, cellCount, grid }: Mesh): number[] =>
    Array.from({ length: cellCount }, (_, cell) => {
      const at = Box.Size * cell;
      return (box[at + Box.High] - box[at + Box.Low]) / 2 ** grid.bits;
    });

  test('splits while the children would hold minParticles, at most `levels` times', () => {
    expect(adapt(base, 39)).toBe(base);
    expect([41, 159, 161, 1e6].map((count) => Math.min(...widths(adapt(base, count))))).toEqual([
      0.5, 0.5, 0.25, 0.25,
    ]);
  });

  test('splits cut cells as it does whole ones, and keeps the volume', () => {
    const fine = adapt(base, 161);
    expect(Math.max(...widths(fine))).toBeLessThanOrEqual(0.5);
    expect(total(fine.volume)).toBeCloseTo(total(base.volume), 9);
  });

  test('follows the particles', () => {
    const crowded = uniformly(base, 200).map((count, cell) =>
      base.centroid[3 * cell] < 0.125 ? count : 0,
    );
    const mesh = mesher.adapt(base, crowded);
    const fine = widths(mesh).flatMap((width, cell) =>
      width < 1 ? [mesh.centroid[3 * cell]] : [],
    );
    expect(fine).toHaveLength(8 * 16);
    expect(Math.max(...fine)).toBeLessThan(0.125);
  });

  test('holds against noise, and coarsens when the particles leave', () => {
    const fine = adapt(base, 161);
    expect(adapt(fine, 150)).toBe(fine);
    expect(adapt(fine, 100)).toEqual(adapt(base, 100));
    expect(adapt(fine, 5)).toEqual(base);
  });

  test('goes on from a copy of a mesh, in another mesher', () => {
    const plate: Shape = { shape: 'box', min: [0.2, 0.53], max: [0.8, 0.531] };
    const [one, other] = [0, 1].map(() => mesherOf(sceneOf('2D', 8, [plate], 2)));
    const mesh = one.adapt(one.baseMesh(), uniformly(one.baseMesh(), 50));
    expect(mesh.splitPairs.length).toBeGreaterThan(0);
    const copy = structuredClone(mesh);
    expect(other.adapt(copy, uniformly(mesh, 50))).toBe(copy);
    expect(other.adapt(copy, uniformly(mesh, 170))).toEqual(one.adapt(mesh, uniformly(mesh, 170)));
  });
});
