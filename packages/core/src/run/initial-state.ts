/** All that a run starts from, short of its particles. */
import type { Case } from '../case/types.ts';
import { createGrid } from '../mesh/grid.ts';
import { createMesher, type Mesher } from '../mesh/mesher.ts';
import type { Mesh } from '../mesh/types.ts';
import {
  countsOf,
  initialMoments,
  particleWeight,
  roundCounts,
  type StateAt,
} from '../model/initial-moments.ts';
import { fastestSpeed, type Scales } from '../model/setup.ts';
import { checkCells } from './capacity.ts';

export interface InitialState {
  mesher: Mesher;
  mesh: Mesh;
  scales: Scales;
  /** The particles in each cell. */
  counts: Float64Array;
}

/** Meshes the domain. The moments are the `Moment` records that its cells are to be filled with. */
export function planInitialState(
  spec: Case,
  stateAt: StateAt,
  memory: number,
): InitialState & { moments: Float64Array } {
  checkCells(spec, memory);
  const mesher = createMesher(createGrid(spec.domain), spec);
  let mesh = mesher.baseMesh();
  let moments = initialMoments(spec, mesh, stateAt);
  const scales = { weight: particleWeight(spec, mesh, moments), tallySpeed: fastestSpeed(spec) };
  for (let level = 0; level < (spec.domain.refine?.levels ?? 0); level++) {
    const counts = countsOf(moments, scales.weight);
    checkCells(spec, memory, counts);
    const finer = mesher.adapt(mesh, counts);
    if (finer === mesh) break;
    mesh = finer;
    moments = initialMoments(spec, mesh, stateAt);
  }
  roundCounts(moments, scales.weight);
  return { mesher, mesh, scales, moments, counts: countsOf(moments, 1) };
}
