/** Without collisions, every particle flies straight in space. */
import { parseCase } from '@rarefy/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gradedByHand } from '../validation/graded.ts';
import { ARGON } from '../validation/theory/gas.ts';
import { KERNELS, setupFor } from './quick.ts';
import { AXES, box, COLLISIONLESS, SPEED, start } from './sharp.ts';

const COUNT = 1000;

/** A third of the particles cross a periodic face, and are traced. The others drift. */
const STEP = 0.4 / SPEED;

/** One row of cells, so that no particle is cloned. */
const CYLINDER = {
  domain: { axisymmetric: true, x: [0, 1], y: [0, 2], cells: [3, 1] },
  boundaries: { xMin: 'periodic', xMax: 'periodic', yMax: 'vacuum' },
};

const SPACES = [
  ['1D', 1, box([1], [3])],
  ['2D', 2, box([1, 1], [3, 2])],
  ['3D', 3, box([1, 1, 1], [3, 2, 4])],
  ['axisymmetric', 2, CYLINDER],
] as const;

/** Each particle's position, and its velocity over √θ. */
function rowsOf({ x, y, z, ux, uy, uz }): number[][] {
  return Array.from(x, (_, i) => [x[i], y[i], z[i], ux[i] / SPEED, uy[i] / SPEED, uz[i] / SPEED]);
}

function fly(row: number[], dimension: number, isRound: boolean): number[] {
  const [u, v, w] = row.slice(3);
  const [x, y, z] = AXES.map((_, axis) => row[axis] + row[3 + axis] * SPEED * STEP);
  const wrapped = [x, y, z].map((at, axis) => (axis < dimension ? at - Math.floor(at) : 0));
  if (!isRound) return [...wrapped, u, v, w];
  const radius = Math.hypot(y, z);
  return [wrapped[0], radius, 0, u, (y * v + z * w) / radius, (y * w - z * v) / radius];
}

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(SPACES)('a flight is a straight line, %s', async (_, dimension, space) => {
    const time = { step: STEP, steps: 1 };
    const settings = { ...space, initial: COLLISIONLESS, particles: { count: COUNT }, time };
    const simulation = await start(settings, { kernel });
    const expected = rowsOf(await simulation.particles())
      .map((row) => fly(row, dimension, space === CYLINDER))
      .filter(([, y]) => y < CYLINDER.domain.y[1]);
    await simulation.run();
    // No flight changes ux, so it tells which particle is which.
    const byAxialSpeed = (a: number[], b: number[]) => a[3] - b[3] || a[0] - b[0];
    const found = rowsOf(await simulation.particles()).sort(byAxialSpeed);

    expect(found).toHaveLength(expected.length);
    expect(found.length).toBeGreaterThan(COUNT / 2);
    const misses = expected
      .sort(byAxialSpeed)
      .flatMap((row, i) => row.map((value, at) => Math.abs(value - found[i][at])));
    // Velocities are rounded to 24 bits, which a pass close by the axis magnifies.
    expect(Math.max(...misses)).toBeLessThan(1e-4);
  });
});

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each([2, 3])(
    'a particle leaves by the first face that it crosses, %iD',
    async (dimension) => {
      const sizes = [1, 0.7, 0.5].slice(0, dimension);
      const space = box(sizes, [3, 2, 4].slice(0, dimension), ['vacuum', 'vacuum', 'vacuum']);
      const time = { step: STEP, steps: 1, averageFrom: 0 };
      const settings = { ...space, initial: COLLISIONLESS, particles: { weight: 100 }, time };
      const simulation = await start(settings, { kernel });
      const expected = {};
      for (const row of rowsOf(await simulation.particles())) {
        const exits = sizes.map((size, axis) => {
          const speed = row[3 + axis] * SPEED;
          const face = AXES[axis] + (speed > 0 ? 'Max' : 'Min');
          return { face, after: ((speed > 0 ? size : 0) - row[axis]) / speed };
        });
        const { face, after } = exits.sort((a, b) => a.after - b.after)[0];
        if (after < STEP) expected[face] = (expected[face] ?? 0) + 1;
      }
      await simulation.run();
      const { openings } = await simulation.summary();
      const found = Object.entries(openings).map(([face, { massFlow }]) => [
        face,
        Math.round(Math.abs(massFlow * STEP) / (100 * ARGON.mass)),
      ]);
      expect(Object.fromEntries(found)).toEqual(expected);
      expect(found).toHaveLength(2 * dimension);
    },
  );
});

const OPEN = ['vacuum', 'vacuum', 'vacuum'];

/** Eight cells along each side of 1 m, so that a flight crosses several. */
const PACED = [
  ['1D', 1, false, box([1], [8], OPEN)],
  ['2D', 2, false, box([1, 1], [8, 8], OPEN)],
  ['3D', 3, false, box([1, 1, 1], [8, 8, 8], OPEN)],
  [
    'axisymmetric',
    2,
    true,
    {
      domain: { axisymmetric: true, x: [0, 1], y: [0, 1], cells: [8, 8] },
      boundaries: { xMin: 'vacuum', xMax: 'vacuum', yMax: 'vacuum' },
    },
  ],
] as const;

const halvingsAt = (place: number[]): number =>
  place.reduce((sum, at) => sum + Math.floor(8 * at), 0) % 3;

/** Where a flight ends, from many small shares of the step. Nowhere, if it leaves. */
function creep(row: number[], dimension: number, isRound: boolean): number[] | undefined {
  const shares = 2000;
  let seconds = 0;
  for (let share = 0; ; share++) {
    const [x, y, z] = AXES.map((_, axis) => row[axis] + row[3 + axis] * SPEED * seconds);
    const place = isRound ? [x, Math.hypot(y, z)] : [x, y, z].slice(0, dimension);
    if (place.some((at) => at < 0 || at >= 1)) return undefined;
    if (share === shares) return place;
    seconds += STEP / shares / 2 ** halvingsAt(place);
  }
}

describe.each(KERNELS)('%s kernels', (kernel) => {
  test.each(PACED)(
    'a flight takes the pace of each cell that it crosses, %s',
    async (_, dimension, isRound, space) => {
      const time = { step: STEP, steps: 1, averageFrom: 0 };
      const particles = { perCell: Math.ceil(200 / 8 ** dimension) };
      const input = parseCase({ gas: 'argon', initial: COLLISIONLESS, ...space, particles, time });
      const simulation = await gradedByHand(input, setupFor(kernel, 1), (...place) => [
        halvingsAt(place.slice(0, dimension)),
        0,
      ]);
      onTestFinished(() => simulation.dispose());
      const starts = new Map(rowsOf(await simulation.particles()).map((row) => [row[3], row]));
      await simulation.run();
      const misses = rowsOf(await simulation.particles()).flatMap((row) => {
        const place = creep(starts.get(row[3])!, dimension, isRound);
        return place ? [Math.hypot(...place.map((at, axis) => at - row[axis]))] : [];
      });
      expect(misses.length).toBeGreaterThan(starts.size / 3);
      // Each crossing is late by up to a share, at a pace up to four times off. A missed cell costs 0.06.
      expect(Math.max(...misses)).toBeLessThan(0.005);
    },
  );
});
