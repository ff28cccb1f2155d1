import { Box, Link } from '@rarefy/kernels/layout';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Vec3 } from '../case/types.ts';
import { perAxis } from './grid.ts';
import { latticeEnd } from './leaves.ts';
import {
  bodyElements,
  bodyVolume,
  cellAt,
  crossed,
  inMetres,
  isInBody,
  uniform,
} from './reference.test-support.ts';
import { mesherOf, sceneOf, shapesIn, type Space, total } from './scenes.test-support.ts';
import type { Mesh, Surface } from './types.ts';

describe.each<Space>(['2D', 'axisymmetric', '3D'])('random bodies, %s', (space) => {
  const dimension = space === '3D' ? 3 : 2;
  const axisymmetric = space === 'axisymmetric';

  /** Checks the base mesh, or one refined at random. */
  function forAll(runs: number, check: (mesh: Mesh, surface: Surface, seed: number) => void): void {
    const cells = fc.constantFrom(...(dimension === 3 ? [1, 4, 5] : [1, 3, 8, 16]));
    const levels = fc.nat(dimension === 3 ? 1 : 2);
    const property = fc.property(
      shapesIn(space),
      cells,
      levels,
      fc.nat(),
      (shape, n, depth, seed) => {
        const mesher = mesherOf(sceneOf(space, n, [shape], depth));
        const base = mesher.baseMesh();
        const random = uniform(seed);
        const particles = base.volume.map(() => 300 * random() ** 3);
        check(mesher.adapt(base, particles), mesher.surface, seed);
      },
    );
    fc.assert(property, { seed: 4, numRuns: runs, endOnFailure: true });
  }

  test('gas and body fill the domain, and the wetted surface encloses the gas', () => {
    forAll(40, (mesh, surface) => {
      const gas = total(mesh.volume);
      const body = bodyVolume(bodyElements(surface), axisymmetric);
      expect(gas + body).toBeCloseTo(axisymmetric ? Math.PI : 1, 7);
      expect(Math.min(...mesh.volume)).toBeGreaterThan(0);
      // The divergence theorem, for the fields (x, 0, 0) and (1, 0, 0).
      const { area, normal, centroid } = surface;
      expect(-total(area.map((a, e) => a * normal[3 * e] * centroid[3 * e]))).toBeCloseTo(gas, 7);
      expect(total(area.map((a, e) => a * normal[3 * e]))).toBeCloseTo(0, 7);
    });
  });

  test('each point of gas has a cell, whose box holds it, and whose free space is free', () => {
    forAll(15, (mesh, surface, seed) => {
      const elements = bodyElements(surface);
      const random = uniform(seed);
      const end = perAxis((a) => latticeEnd(mesh.grid, a));
      const draw = (low: Vec3, high: Vec3): Vec3 =>
        perAxis((a) => (a < dimension ? Math.floor(low[a] + random() * (high[a] - low[a])) : 0));
      for (let i = 0; i < 100; i++) {
        const position = draw([0, 0, 0], end);
        if (isInBody(elements, inMetres(mesh, position))) continue;
        const cell = cellAt(mesh, elements, position);
        expect(cell).toBeGreaterThanOrEqual(0);
        const side = (corner: Box): Vec3 => perAxis((a) => mesh.box[Box.Size * cell + corner + a]);
        const [low, high, room] = [side(Box.Low), side(Box.High), mesh.clearance[cell]];
        expect(position.every((value, a) => value >= low[a] && value < high[a])).toBe(true);
        if (room < 0) continue;
        const reach = perAxis((a) => (random() < 0.5 ? low[a] - room : high[a] + room - 1));
        const [from, to] = [inMetres(mesh, position), inMetres(mesh, reach)];
        const shortened = perAxis((a) => from[a] + (to[a] - from[a]) / 1.001);
        expect(crossed(elements, from, shortened)).toEqual([]);
      }
    });
  });

  test('cells between which gas passes are linked', () => {
    forAll(15, (mesh, surface, seed) => {
      const elements = bodyElements(surface);
      const random = uniform(seed);
      const { bits, cells } = mesh.grid;
      for (let i = 0; i < 100 && cells[0] > 1; i++) {
        const above = perAxis((a) =>
          a < dimension ? Math.floor(random() * (cells[a] << bits)) : 0,
        );
        above[i % dimension] = (1 + Math.floor(random() * (cells[0] - 1))) << bits;
        const below = perAxis((a) => above[a] - Number(a === i % dimension));
        if ([above, below].some((side) => isInBody(elements, inMetres(mesh, side)))) continue;
        const [cell, other] = [above, below].map((side) => cellAt(mesh, elements, side));
        const linked = mesh.linkCell.subarray(mesh.linkStart[cell], mesh.linkStart[cell + 1]);
        expect([cell, ...linked]).toContain(other);
      }
    });
  });

  test('uncut cells find the gradient of a linear field, across levels too', () => {
    forAll(10, ({ cellCount, clearance, linkStart, linkCell, links, centroid }) => {
      const slope = [2, -3, 5].slice(0, dimension);
      const field = (cell: number): number =>
        slope.reduce((sum, rate, a) => sum + rate * centroid[3 * cell + a], 0);
      let worst = 0;
      for (let cell = 0; cell < cellCount; cell++) {
        const others = [...linkCell.subarray(linkStart[cell], linkStart[cell + 1])];
        if (clearance[cell] <= 0 || others.some((other) => other < 0)) continue;
        slope.forEach((rate, a) => {
          const weight = (k: number): number =>
            links[(linkStart[cell] + k) * Link.Size + Link.Weight + a];
          const terms = others.map((other, k) => weight(k) * (field(other) - field(cell)));
          worst = Math.max(worst, Math.abs(total(Float64Array.from(terms)) - rate));
        });
      }
      expect(worst).toBeLessThan(1e-5);
    });
  });
});
