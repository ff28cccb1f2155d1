/** Particles among bodies: none is lost, held fast or let in, however long its flights. */
import {
  createSimulation,
  parseCase,
  type LocalState,
  type Simulation,
  type SimulationOptions,
  type Vec3,
} from '@rarefy/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asciiStl, fileOf } from '../../packages/core/src/geometry/samples.test-support.ts';
import {
  bodyElements,
  crossed,
  isInBody,
} from '../../packages/core/src/mesh/reference.test-support.ts';
import {
  mesherOf,
  type Scene,
  sceneOf,
  shapesIn,
  type Space,
} from '../../packages/core/src/mesh/scenes.test-support.ts';
import { KERNELS } from './quick.ts';

const SPACES: Space[] = ['2D', 'axisymmetric', '3D'];

/** The time in which argon at 300 K flies about 1 m along an axis. */
const CROSSING = 4e-3;

/** Next to no collisions, so that only flight is tested. */
const THIN = { numberDensity: 1e12, temperature: 300 };

/** Relaxes fully in every step. */
const DENSE = { numberDensity: 1e22, temperature: 300 };
const WEIGHT = 1e18;
const GAS_CONSTANT = 208.1;

function start(
  { bodies, ...scene }: Scene,
  settings: object,
  options?: SimulationOptions,
): Promise<Simulation> {
  const spec = parseCase(JSON.stringify({ gas: 'argon', initial: THIN, ...scene, ...settings }));
  return createSimulation({ ...spec, bodies }, options);
}

async function positions(simulation: Simulation, space: Space): Promise<Vec3[]> {
  const { x, y, z } = await simulation.particles();
  return Array.from(x, (_, i) => [x[i], y[i], space === '3D' ? z[i] : 0]);
}

/** The slow search is spared the points that lie outside the box round the bodies. */
function inBodies(elements: Vec3[][], points: Vec3[]): Vec3[] {
  const corners = elements.flat();
  const ranges = [0, 1, 2].map((axis) => {
    const along = corners.map((corner) => corner[axis]);
    return [Math.min(...along), Math.max(...along)];
  });
  return points
    .filter((point) => ranges.every(([low, high], at) => point[at] >= low && point[at] <= high))
    .filter((point) => isInBody(elements, point));
}

/** Long flights are traced. Short ones mostly drift or glide, and take many particles to try that. */
const FILLS = SPACES.flatMap((space) => [
  { space, fill: 'sparse', wanted: 500, flights: [0.05, 0.5, 3], numRuns: 8 },
  { space, fill: 'crowded', wanted: space === '3D' ? 12_000 : 3000, flights: [0.05], numRuns: 4 },
]);

test.each(FILLS)('random bodies keep all particles in the gas, $space, $fill', async (row) => {
  const { space, wanted, flights, numRuns } = row;
  const property = fc.asyncProperty(
    shapesIn(space),
    fc.constantFrom(4, 5, 8),
    fc.nat(1),
    fc.constantFrom(...flights),
    fc.constantFrom(0, 1),
    async (shape, cells, levels, flight, accommodation) => {
      const scene = sceneOf(space, cells, [shape], levels);
      scene.bodies[0].wall.accommodation = accommodation;
      // Radial weights make and remove particles between rows of base cells.
      if (space === 'axisymmetric') scene.domain.cells[1] = 1;
      const time = { step: flight * CROSSING, steps: 40, averageFrom: 30 * flight * CROSSING };
      const simulation = await start(scene, { particles: { count: wanted }, time });
      const count = simulation.progress.particles;
      const first = await positions(simulation, space);
      await simulation.step(10);
      const before = await positions(simulation, space);
      await simulation.step();
      const after = await positions(simulation, space);
      await simulation.dispose();

      expect(count).toBeGreaterThan(0.8 * wanted);
      expect(after).toHaveLength(count);
      const elements = bodyElements(mesherOf(scene).surface);
      expect(inBodies(elements, [...first, ...after])).toEqual([]);
      // A flight that ends in a body is undone, so a leak would show as a particle that stays put.
      const earlier = new Set(before.map(String));
      expect(after.filter((point) => earlier.has(String(point)))).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 2, numRuns, endOnFailure: true });
});

/** The corners of a line that follows a free flight, which is bent around an axis. */
function pathOf(space: Space, [x, y, z]: Vec3, [dx, dy, dz]: Vec3): Vec3[] {
  const pieces = space === 'axisymmetric' ? 20 : 1;
  return Array.from({ length: pieces + 1 }, (_, piece) => {
    const t = piece / pieces;
    if (space === 'axisymmetric') return [x + t * dx, Math.hypot(y + t * dy, t * dz), 0];
    return [x + t * dx, y + t * dy, space === '3D' ? z + t * dz : 0];
  });
}

test.each(SPACES.flatMap((space) => KERNELS.map((kernel) => ({ space, kernel }))))(
  'just those flights meet a wall that a search of all elements says, $space, $kernel',
  async ({ space, kernel }) => {
    const outcomes = { met: 0, free: 0 };
    const lengths = fc.constantFrom(0.02, 0.06, 0.15);
    const property = fc.asyncProperty(shapesIn(space), lengths, async (shape, length) => {
      const scene = sceneOf(space, 5, [shape]);
      if (space === 'axisymmetric') scene.domain.cells[1] = 1;
      const time = { step: length * CROSSING, steps: 2 };
      const settings = { solver: { method: 'dsmc' }, particles: { count: 600 }, time };
      const simulation = await start(scene, settings, { kernel });
      const starts = await positions(simulation, space);
      const { ux, uy, uz } = await simulation.particles();
      await simulation.step();
      const kept = new Set((await simulation.particles()).ux);
      await simulation.dispose();

      const elements = bodyElements(mesherOf(scene).surface);
      const wrong = starts.filter((from, i) => {
        const path = pathOf(space, from, [ux[i] * time.step, uy[i] * time.step, uz[i] * time.step]);
        if (!path.flat().every((along) => along >= 0 && along <= 1)) return false;
        const meets = path.slice(1).some((to, at) => crossed(elements, path[at], to).length > 0);
        outcomes[meets ? 'met' : 'free']++;
        return meets === kept.has(ux[i]);
      });
      expect(wrong).toEqual([]);
    });
    await fc.assert(property, { seed: 2, numRuns: 4, endOnFailure: true });
    expect(Math.min(outcomes.met, outcomes.free)).toBeGreaterThan(10);
  },
);

describe.each(SPACES)('a slanting plate far thinner than a cell, %s', (space) => {
  const beyond = (x: number, y: number): boolean => x > 0.41 + 0.2 * y;

  function plate(): Scene {
    const outline = [
      [0.21, -1],
      [0.210001, -1],
      [0.810001, 2],
      [0.81, 2],
    ];
    const corner = (k: number, z: number): Vec3 => [outline[k % 4][0], outline[k % 4][1], z];
    const sides = [0, 1, 2, 3].flatMap((k) => [
      [corner(k, -1), corner(k + 1, -1), corner(k + 1, 2)],
      [corner(k, -1), corner(k + 1, 2), corner(k, 2)],
    ]);
    const ends = [-1, 2].flatMap((z) => [0, 2].map((k) => [0, 1, 2].map((i) => corner(k + i, z))));
    const shape =
      space === '3D'
        ? fileOf(asciiStl([...sides, ...ends]))
        : { shape: 'polygon' as const, points: outline };
    return sceneOf(space, 4, [shape]);
  }

  async function run(initial: (position: Vec3) => LocalState, flight: number): Promise<Vec3[][]> {
    const scene = plate();
    scene.bodies[0].wall.accommodation = 0;
    const time = { step: flight * CROSSING, steps: 20 };
    const simulation = await start(
      scene,
      { initial: DENSE, particles: { weight: WEIGHT }, time },
      { initial },
    );
    await simulation.run();
    const { x, y, ux, uy, uz } = await simulation.particles();
    await simulation.dispose();
    const velocities = Array.from(x, (_, i): Vec3 => [ux[i], uy[i], uz[i]]);
    return [false, true].map((side) => velocities.filter((_, i) => beyond(x[i], y[i]) === side));
  }

  test('lets nothing through', async () => {
    const [near, far] = await run(([x, y]) => ({ ...DENSE, ...(beyond(x, y) && THIN) }), 2);
    expect(near.length).toBeGreaterThan(2000);
    expect(far).toHaveLength(0);
  });

  test('keeps hot and cold gas apart, though both relax in the same cells of the grid', async () => {
    const sides = await run(
      ([x, y]) => ({ ...DENSE, temperature: beyond(x, y) ? 30 : 3000 }),
      0.02,
    );
    const [hot, cold] = sides.map((velocities) => {
      const squares = velocities.flat().reduce((sum, u) => sum + u * u, 0);
      return squares / (3 * velocities.length * GAS_CONSTANT);
    });
    // The plate is a mirror, so each side keeps its energy, but for the noise of radial weights.
    expect(Math.abs(hot / 3000 - 1)).toBeLessThan(0.1);
    expect(Math.abs(cold / 30 - 1)).toBeLessThan(0.1);
  });
});
