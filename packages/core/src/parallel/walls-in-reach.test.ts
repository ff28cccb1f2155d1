import { Table } from '@rarefy/kernels/layout';
import { expect, test } from 'vitest';
import { parseCase } from '../case/parse.ts';
import { createGrid } from '../mesh/grid.ts';
import { createMesher } from '../mesh/mesher.ts';
import { findWallCells, meshPayload } from '../model/mesh-tables.ts';
import { createSetup } from '../model/setup.ts';
import { sourceRecords } from '../model/sources.ts';
import { wallsInReach } from './walls-in-reach.ts';

/** Its cells are 1 m wide. At 1 m/s, the reach is 8 m for each second of the step. */
const CHANNEL = `
gas: argon
domain: { x: [0, 32], y: [0, 16], cells: [32, 16] }
initial: { numberDensity: 1e20, temperature: 300 }
boundaries:
  xMin: symmetry
  xMax: symmetry
  yMin: { type: wall, temperature: 300 }
  yMax: { type: wall, temperature: 300 }
particles: { perCell: 10 }
time: { step: 0.3, steps: 1 }
`;

const PERIODIC = ['boundaries.xMin=periodic', 'boundaries.xMax=periodic'];

/** The centres of the wall cells that a partition wants, if it has only the cell at this place. */
async function wanted([x, y]: number[], set: string[] = [], isSplit = false): Promise<number[][]> {
  const spec = parseCase(CHANNEL, { set });
  const mesher = await createMesher(createGrid(spec.domain), spec);
  const { surface } = mesher;
  const base = mesher.baseMesh();
  const mesh = isSplit
    ? mesher.adapt(
        base,
        base.volume.map(() => 1e6),
      )
    : base;
  const setup = createSetup(spec, { ...mesh, surface }, { weight: 1, tallySpeed: 1 }, 'wasm');
  const data = new Map([...setup.tables, ...meshPayload(mesh).tables]);
  const tables = {
    i32: (table: Table) => data.get(table) as Int32Array,
    f64: (table: Table) => data.get(table) as Float64Array,
  };
  const centre = (cell: number): number[] => [...mesh.centroid.subarray(3 * cell, 3 * cell + 2)];
  const own = mesh.volume.findIndex((_, cell) => String(centre(cell)) === String([x, y]));
  expect(own).toBeGreaterThanOrEqual(0);
  const assignment = {
    firstCells: Int32Array.of(0, own, own + 1, mesh.cellCount),
    wallCells: findWallCells(spec, mesh),
    sources: sourceRecords(spec, surface, mesh),
  };
  return wallsInReach(tables, assignment, 1, setup)
    .map(centre)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

const alongFloor = (...columns: number[]): number[][] => columns.map((x) => [x + 0.5, 0.5]);

test('a partition far from the walls wants none of their cells', async () => {
  expect(await wanted([10.5, 4.5])).toEqual([]);
});

test('one near a wall wants the cells that a flight of 2.4 m can reach, but for its own', async () => {
  expect(await wanted([10.5, 3.5])).toEqual(alongFloor(7, 8, 9, 10, 11, 12, 13));
  expect(await wanted([10.5, 0.5])).toEqual(alongFloor(7, 8, 9, 11, 12, 13));
});

test('the reach goes through a periodic face, and through no other', async () => {
  expect(await wanted([1.5, 1.5])).toEqual(alongFloor(0, 1, 2, 3, 4));
  expect(await wanted([1.5, 1.5], PERIODIC)).toEqual(alongFloor(0, 1, 2, 3, 4, 30, 31));
});

test('a light species reaches farther', async () => {
  expect(await wanted([10.5, 4.5], ['gas={ mixture: { Ar: 0.9, He: 0.1 } }'])).not.toEqual([]);
});

test('a step that crosses the domain wants all of them', async () => {
  expect(await wanted([0.5, 8.5], ['time.step=100'])).toHaveLength(2 * 32);
});

test('a source reaches from all of its element, beyond its own cell', async () => {
  const fine = ['time.step=0.01', 'domain.refine={ levels: 2, minParticles: 10 }'];
  const inflow = [...fine, 'boundaries.xMin=inflow'];
  expect(await wanted([0.125, 0.625], fine, true)).toEqual([]);
  expect(await wanted([0.125, 0.625], inflow, true)).toContainEqual([0.125, 0.125]);
});
