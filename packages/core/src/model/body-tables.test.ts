/** The shortcuts may call a place blocked that is free, but never the reverse. */
import { Fork, LANES, Setting, Slabs, Table } from '@rarefy/kernels/layout';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGrid } from '../mesh/grid.ts';
import { bodyElements, uniform } from '../mesh/reference.test-support.ts';
import { mesherOf, sceneOf, shapesIn } from '../mesh/scenes.test-support.ts';
import { bodyPayload } from './body-tables.ts';

describe.each(['2D', '3D'] as const)('the tables of random bodies in %s', (space) => {
  const axes = space === '3D' ? [0, 1, 2] : [0, 1];

  function tablesOf(shape, cells) {
    const scene = sceneOf(space, cells, [shape]);
    const [grid, { surface }] = [createGrid(scene.domain), mesherOf(scene)];
    const payload = bodyPayload(grid, surface);
    const random = uniform(cells);
    // A corner and an inner point of each element, on the lattice.
    const points = bodyElements(surface).flatMap((corners, element) =>
      [0, 1].map((inner) => {
        const weights = corners.map((_, at) => (inner || at === 0 ? random() : 0));
        const sum = weights.reduce((a, b) => a + b);
        const metres = (axis) => corners.reduce((x, c, at) => x + c[axis] * weights[at], 0) / sum;
        return { element, at: axes.map((a) => (metres(a) - grid.min[a]) / grid.unit[a]) };
      }),
    );
    const holds = (at) => at.every((x, axis) => x >= 0 && x < grid.cells[axis] * 2 ** grid.bits);
    const [tables, settings] = [new Map(payload.tables), new Map(payload.settings)];
    return { grid, tables, settings, random, holds, points };
  }

  function forBodies(check) {
    const property = fc.property(shapesIn(space), fc.constantFrom(4, 7), (shape, cells) =>
      check(tablesOf(shape, cells)),
    );
    fc.assert(property, { seed: 1, numRuns: 8 });
  }

  test('no gap reaches a point of an element', () => {
    let hasRoom = false;
    forBodies(({ tables, settings, random, holds, points }) => {
      const gaps = new Uint8Array(tables.get(Table.Gaps).buffer);
      const counts = axes.map((axis) => settings.get(Setting.Voxels + axis));
      const size = 2 ** settings.get(Setting.VoxelBits);
      const reached = points.filter(({ at }) => {
        if (!holds(at)) return false;
        const own = at.map((x, a) => Math.floor(x / size) - settings.get(Setting.FirstVoxel + a));
        return [0, 2, 9].some((most) => {
          const from = own.map((voxel) => Math.max(0, voxel - Math.round(most * random())));
          const gap = gaps[from.reduceRight((index, voxel, a) => index * counts[a] + voxel, 0)];
          return !(gap <= Math.max(...own.map((voxel, axis) => voxel - from[axis])));
        });
      });
      expect(reached).toEqual([]);
      hasRoom ||= gaps.some((gap) => gap > 1);
    });
    expect(hasRoom).toBe(true);
  });

  test('a point of an element lies in a slab of each cell that is within a quarter of a cell', () => {
    forBodies(({ grid, tables, random, holds, points }) => {
      const slabs = tables.get(Table.Slabs);
      const width = 2 ** grid.bits;
      const missed = points.filter(({ at }) => {
        const near = at.map((x) => x + (random() < 0.5 ? -0.25 : 0.25) * width);
        if (!holds(near)) return false;
        const cell = near.map((x) => Math.floor(x / width));
        const index = cell.reduceRight((sum, along, axis) => sum * grid.cells[axis] + along, 0);
        return ![0, 1, 2, 3].some((lane) => {
          const slab = tables.get(Table.CellSlabs)[index] + lane;
          const terms = at.map((x, a) => slabs[slab + LANES * a] * (x - cell[a] * width));
          const height = terms.reduce((a, b) => a + b);
          return height > slabs[slab + Slabs.Low] && height < slabs[slab + Slabs.High];
        });
      });
      expect(missed).toEqual([]);
    });
  });

  test('the boxes around a point of an element lead to that element, once', () => {
    forBodies(({ tables, points }) => {
      const words = tables.get(Table.Forks);
      const floats = new Float32Array(words.buffer);
      const found = (at, fork) =>
        [0, 1, 2, 3].flatMap((lane) => {
          const side = (which, axis) => floats[fork + which + LANES * axis + lane];
          if (!at.every((x, a) => x > side(Fork.Low, a) && x < side(Fork.High, a))) return [];
          const branch = words[fork + Fork.Branch + lane];
          return branch < 0 ? [-1 - branch] : found(at, branch);
        });
      const times = points.map(({ element, at }) => found(at, 0).filter((e) => e === element));
      expect(new Set(times.map(({ length }) => length))).toEqual(new Set([1]));
    });
  });
});
