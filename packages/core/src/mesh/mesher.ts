import { namedSurfaces } from '../case/surfaces.ts';
import type { Case, Vec3 } from '../case/types.ts';
import { type Bodies, type Draft, draftBodies } from '../geometry/bodies.ts';
import { isInGas } from '../geometry/rays.ts';
import type { Setting } from '../geometry/setting.ts';
import { interiorOf } from './boxes.ts';
import { createMesh } from './cells.ts';
import { type Grid, perAxis } from './grid.ts';
import { createLeaves, type SplitRule } from './leaves.ts';
import { createCutter } from './parts.ts';
import { checkPatchAreas } from './patch-areas.ts';
import { checkPeriodic } from './periodic.ts';
import { refineLeaves } from './refine.ts';
import { createSurface } from './surface.ts';
import type { Mesh, Surface } from './types.ts';

export interface Mesher {
  surface: Surface;
  /** What was repaired or guessed of the bodies. */
  warnings: string[];
  isGas: (point: Vec3) => boolean;
  /** The mesh of base cells. */
  baseMesh(): Mesh;
  meshOf(splits: SplitRule): Mesh;
  /**
   * The mesh that `domain.refine` asks for, given each cell's (mean) particle count; the same
   * object if nothing changes.
   */
  adapt(mesh: Mesh, particles: Float64Array): Mesh;
}

type Spec = Pick<Case, 'domain' | 'boundaries' | 'bodies'>;

function settingOf(grid: Grid, { refine }: Spec['domain']): Setting {
  const dimension = grid.dimension === 3 ? 3 : 2;
  // In base cells. A triangle that fills half a cell's face has an edge of √2.
  const longest = (dimension === 3 ? 1.5 : 1) / (refine?.levels ? 2 : 1);
  return {
    dimension,
    axisymmetric: grid.axisymmetric,
    domain: {
      low: perAxis((a) => (a < dimension ? grid.min[a] : 0)),
      high: perAxis((a) => (a < dimension ? grid.max[a] : 0)),
    },
    longest: perAxis((a) => longest * grid.cellSize[a]),
    gap: Math.max(...grid.unit.slice(0, dimension)),
  };
}

export function draftOn(grid: Grid, { domain, bodies }: Spec, keepsFilms = false): Draft {
  return draftBodies(bodies, { ...settingOf(grid, domain), keepsFilms }, interiorOf(grid));
}

export function mesherAround(
  grid: Grid,
  spec: Spec,
  { solids, hairline, warnings }: Bodies,
): Mesher {
  const { domain, boundaries, bodies } = spec;
  const named = namedSurfaces({ boundaries, bodies });
  const surface = createSurface(grid, solids, named, hairline);
  warnings.push(...checkPatchAreas(surface, named, grid.dimension));
  checkPeriodic(grid, surface, boundaries);
  const cutter = createCutter(grid, solids);
  return {
    surface,
    warnings,
    isGas: (point) => isInGas(solids, point),
    baseMesh: () => createMesh(createLeaves(grid), cutter, boundaries),
    meshOf: (splits) => createMesh(createLeaves(grid, splits), cutter, boundaries),
    adapt(mesh, particles) {
      const leaves = domain.refine && refineLeaves(mesh, particles, domain.refine, cutter);
      return leaves ? createMesh(leaves, cutter, boundaries) : mesh;
    },
  };
}

/**
 * Loads the code for assemblies only if the bodies need it.
 *
 * @param keepsFilms Whether parts that only rounding keeps apart stay apart, as older checkpoints have them.
 * @throws A `CaseError` if a body cannot be read or repaired, or does not fit the domain.
 */
export async function createMesher(grid: Grid, spec: Spec, keepsFilms = false): Promise<Mesher> {
  const { isPlain, finish } = draftOn(grid, spec, keepsFilms);
  const assembly = isPlain ? undefined : await import('../geometry/assembly.ts');
  return mesherAround(grid, spec, finish(assembly?.assemble));
}
