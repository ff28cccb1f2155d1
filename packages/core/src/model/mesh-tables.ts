/** The kernels' form of a mesh. */
import { Box, Node, Setting, SPACES, Table } from '@rarefy/kernels/layout';
import { namedSurfaces } from '../case/surfaces.ts';
import type { Case } from '../case/types.ts';
import { type Grid, perAxis } from '../mesh/grid.ts';
import { cellPaces, evenBoxes, paceAfter } from '../mesh/paces.ts';
import type { Mesh } from '../mesh/types.ts';
import { settingsFrom } from './settings.ts';
import type { Payload } from './types.ts';

/** The lookup grid is as fine as the finest cells, unless it would outgrow this. */
const MOST_LOOKUP_ENTRIES = 1 << 21;

/** In axisymmetric flow, a particle's weight goes with the radius of its row of base cells. */
export function weightAtRadius({ min, max, cellSize }: Grid, radius: number): number {
  const row = Math.floor((radius - min[1]) / cellSize[1]);
  return (min[1] + (row + 0.5) * cellSize[1]) / ((min[1] + max[1]) / 2);
}

/** The relative weights of a mesh that is not graded. */
export function radialWeights({ grid, cellCount, centroid }: Mesh): Float64Array {
  const weights = new Float64Array(cellCount).fill(1);
  if (!grid.axisymmetric) return weights;
  return weights.map((_, cell) => weightAtRadius(grid, centroid[3 * cell + 1]));
}

export function relativeWeights(mesh: Mesh): Float64Array {
  return mesh.grading?.weights ?? radialWeights(mesh);
}

/** The weights that particles keep in flight. */
export function fluxWeights(mesh: Mesh): Float64Array {
  const paces = cellPaces(mesh);
  return relativeWeights(mesh).map((weight, cell) => weight / paces[cell]);
}

export function gradingPayload(mesh: Mesh): Payload {
  const halvings = mesh.grading?.halvings;
  const isPaced = halvings?.some(Boolean) === true;
  const inFlight = mesh.grading || mesh.grid.axisymmetric ? fluxWeights(mesh) : [];
  const isWeighted = inFlight.some((weight) => weight !== inFlight[0]);
  const tables: Payload['tables'] = [
    [Table.RelativeWeight, relativeWeights(mesh)],
    [Table.FluxWeights, new Float32Array(inFlight)],
  ];
  if (isPaced) {
    tables.push(
      [Table.Paces, cellPaces(mesh)],
      [Table.BasePaces, Float32Array.from(halvings, paceAfter)],
      [Table.EvenBoxes, evenBoxes(mesh, halvings)],
    );
  }
  return {
    settings: [
      [Setting.IsWeighted, Number(isWeighted)],
      [Setting.IsPaced, Number(isPaced)],
    ],
    tables,
  };
}

function depthBelow(mesh: Mesh, first: number, count: number): number {
  const { grid, tree } = mesh;
  let deepest = 0;
  for (let at = first; at < first + count; at++) {
    if (((tree[at] & 3) as Node) !== Node.Branch) continue;
    const below = depthBelow(mesh, tree[at] >> 2, 1 << grid.dimension);
    deepest = Math.max(deepest, 1 + below);
  }
  return deepest;
}

function lookupGrid(mesh: Mesh): Payload {
  const { grid, tree } = mesh;
  const { dimension, cells } = grid;
  const baseCells = cells[0] * cells[1] * cells[2];
  let depth = depthBelow(mesh, 0, baseCells);
  while (depth > 0 && baseCells * 2 ** (depth * dimension) > MOST_LOOKUP_ENTRIES) depth--;
  const size = perAxis((axis) => (axis < dimension ? cells[axis] << depth : 1));
  const lookup = new Int32Array(size[0] * size[1] * size[2]);

  function paint(entry: number, x: number, y: number, z: number, width: number): void {
    if (width > 1 && ((entry & 3) as Node) === Node.Branch) {
      const half = width >> 1;
      for (let child = 0; child < 1 << dimension; child++) {
        const [dx, dy, dz] = [child & 1, (child >> 1) & 1, child >> 2];
        paint(tree[(entry >> 2) + child], x + dx * half, y + dy * half, z + dz * half, half);
      }
      return;
    }
    for (let k = z; k < Math.min(z + width, size[2]); k++) {
      for (let j = y; j < Math.min(y + width, size[1]); j++) {
        const start = (k * size[1] + j) * size[0] + x;
        for (let at = start; at < start + width; at++) lookup[at] = entry;
      }
    }
  }

  for (let base = 0; base < baseCells; base++) {
    const row = Math.floor(base / cells[0]);
    const [x, y, z] = [base % cells[0], row % cells[1], Math.floor(row / cells[1])];
    paint(tree[base], x << depth, y << depth, z << depth, 1 << depth);
  }
  return {
    settings: [...settingsFrom(Setting.LookupCells, size), [Setting.LookupBits, grid.bits - depth]],
    tables: [[Table.Lookup, lookup]],
  };
}

function latticeCentres({ grid: { min, unit }, centroid }: Mesh): Int32Array {
  const centres = new Int32Array(centroid.length);
  for (let at = 0; at < centres.length; at++) {
    centres[at] = (centroid[at] - min[at % 3]) / unit[at % 3];
  }
  return centres;
}

export function meshPayload(mesh: Mesh): Payload {
  const { settings, tables } = lookupGrid(mesh);
  const ofGrading = gradingPayload(mesh);
  return {
    settings: [...settings, ...ofGrading.settings],
    tables: [
      ...tables,
      ...ofGrading.tables,
      [Table.Tree, mesh.tree],
      [Table.Volume, mesh.volume],
      [Table.Centres, latticeCentres(mesh)],
      [Table.CellBox, mesh.box],
      [Table.Clearance, mesh.clearance],
      [Table.SplitAnchors, mesh.splitAnchors],
      [Table.SplitStart, mesh.splitStart],
      [Table.SplitPairs, mesh.splitPairs],
      [Table.SplitCells, new Int32Array(SPACES * mesh.splitStart.length)],
      [Table.LinkStart, mesh.linkStart],
      [Table.LinkCell, mesh.linkCell],
      [Table.Links, mesh.links],
    ],
  };
}

/** A wall's emission looks for its cell up to this many lattice units away. */
const WALL_REACH = 4;

/** The cells that touch a body or a face that has a wall. */
export function findWallCells(spec: Case, mesh: Mesh): number[] {
  const { grid, box, clearance } = mesh;
  const walls = namedSurfaces(spec).flatMap(({ face, condition }) =>
    face !== undefined && condition.type === 'wall' ? face : [],
  );
  const touches = (cell: number, face: number): boolean =>
    face & 1
      ? box[cell * Box.Size + Box.High + (face >> 1)] === grid.cells[face >> 1] << grid.bits
      : box[cell * Box.Size + Box.Low + (face >> 1)] === 0;
  return [...clearance.keys()].filter(
    (cell) => clearance[cell] < WALL_REACH || walls.some((face) => touches(cell, face)),
  );
}
