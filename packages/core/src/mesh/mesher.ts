import { Box } from '@rarefy/kernels/layout';
import { FACES } from '../case/axes.ts';
import type { Case } from '../case/types.ts';
import { faceTiles, tileCorners, wholeTile } from './faces.ts';
import { type Grid, perAxis } from './grid.ts';
import { createLeaves, extent, forEachContact } from './leaves.ts';
import { createLinks, DIRECT, MIRROR } from './links.ts';
import type { Mesh, Surface } from './types.ts';

export interface Mesher {
  surface: Surface;
  /** The mesh of base cells. */
  baseMesh(): Mesh;
  /**
   * The mesh that `domain.refine` asks for, given each cell's (mean) particle count; the same
   * object if nothing changes.
   */
  adapt(mesh: Mesh, particles: Float64Array): Mesh;
}

type Spec = Pick<Case, 'domain' | 'boundaries' | 'bodies'>;

function createSurface(grid: Grid): Surface {
  const tiles = FACES.flatMap((_, face) => faceTiles(grid, face));
  const wetted = tiles.map((tile) => wholeTile(grid, tile));
  return {
    names: [...FACES],
    elementCount: tiles.length,
    bodyElementCount: 0,
    faceStart: Int32Array.from(FACES, (_, face) => tiles.filter((t) => t.face < face).length),
    owner: Int32Array.from(tiles, (tile) => tile.face),
    area: Float64Array.from(wetted, (part) => part.area),
    centroid: Float64Array.from(wetted.flatMap((part) => part.centroid)),
    normal: Float64Array.from(
      tiles.flatMap(({ face }) => perAxis((a) => (a === face >> 1 ? 1 - 2 * (face & 1) : 0))),
    ),
    cornerStart: Int32Array.from({ length: tiles.length + 1 }, (_, e) => e << (grid.dimension - 1)),
    corners: Float64Array.from(tiles.flatMap((tile) => tileCorners(grid, tile).flat())),
    boundBoxes: new Float64Array(0),
    bounds: new Int32Array(0),
  };
}

function createMesh(grid: Grid, { boundaries }: Spec): Mesh {
  const leaves = createLeaves(grid);
  const volume = new Float64Array(leaves.count).fill(1);
  const centroid = new Float64Array(3 * leaves.count);
  const box = new Int32Array(Box.Size * leaves.count);
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    for (let a = 0; a < 3; a++) {
      const low = leaves.low[3 * leaf + a];
      const size = extent(leaves, leaf, a);
      box[Box.Size * leaf + Box.Low + a] = low;
      box[Box.Size * leaf + Box.High + a] = low + size;
      volume[leaf] *= size * grid.unit[a];
      centroid[3 * leaf + a] = grid.min[a] + (low + size / 2) * grid.unit[a];
    }
    if (grid.axisymmetric) {
      const radius = centroid[3 * leaf + 1];
      volume[leaf] *= 2 * Math.PI * radius;
      centroid[3 * leaf + 1] += (grid.cellSize[1] * grid.cellSize[1]) / (12 * radius);
    }
  }
  const types = FACES.map((face) => boundaries[face]?.type ?? 'symmetry');
  const periodic = [0, 2, 4].map((face) => types[face] === 'periodic');
  return {
    grid,
    cellCount: leaves.count,
    tree: leaves.tree,
    volume,
    centroid,
    box,
    clearance: new Int32Array(leaves.count).fill(1 << 30),
    splitAnchors: new Float64Array(0),
    splitStart: new Int32Array(1),
    splitPairs: new Int32Array(0),
    ...createLinks(grid, centroid, (join) => {
      forEachContact(leaves, periodic, (leaf, face, other, wraps) => {
        if (other >= 0) join(leaf, other, wraps ? face : DIRECT);
        else if (types[face] === 'symmetry') join(leaf, MIRROR, face);
      });
    }),
  };
}

export function createMesher(grid: Grid, spec: Spec): Mesher {
  return {
    surface: createSurface(grid),
    baseMesh: () => createMesh(grid, spec),
    adapt: (mesh) => mesh,
  };
}
