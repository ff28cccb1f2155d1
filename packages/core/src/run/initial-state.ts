/** From a case to its mesh, its weight and the gas in each cell. */
import { isGraded } from '../case/grading.ts';
import { baseCellCount } from '../case/size.ts';
import type { Case } from '../case/types.ts';
import { createGrid } from '../mesh/grid.ts';
import { createMesher } from '../mesh/mesher.ts';
import {
  countsOf,
  initialMoments,
  initialStarts,
  roundCounts,
  type StateAt,
  stateOfCase,
} from '../model/initial-moments.ts';
import { fastestSpeed } from '../model/setup.ts';
import { checkWallElements } from '../model/wall-faults.ts';
import { cellsOfRefining, checkCells } from './capacity.ts';
import type { InitialState } from './flow.ts';
import { countsAtStart, gradeStart } from './grading/regrade.ts';
import { chooseWeight } from './pilot/weight.ts';
import { type Limits, screenSize } from './screening.ts';

/**
 * Meshes the domain. The moments are the `Moment` records that its cells are to be filled with.
 *
 * @param ownState Replaces the case's `initial`.
 */
export async function planInitialState(
  spec: Case,
  ownState: StateAt | undefined,
  limits: Limits,
): Promise<InitialState & { moments: Float64Array; starts?: Float64Array }> {
  const stateAt = ownState ?? stateOfCase(spec.initial);
  const screen = screenSize(spec, limits, ownState !== undefined);
  const mesher = await createMesher(createGrid(spec.domain), spec);
  checkWallElements(spec, mesher.surface);
  screen?.(mesher);
  let mesh = mesher.baseMesh();
  checkCells(spec, limits, mesh.cellCount, 'cells');
  let moments = initialMoments(spec, mesh, stateAt);
  const { weight, forecast } = await chooseWeight(spec, stateAt, mesher.surface, { mesh, moments });
  const scales = { weight, tallySpeed: fastestSpeed(spec) };
  for (let level = 0; level < (spec.domain.refine?.levels ?? 0); level++) {
    const counts = countsOf(moments, scales.weight);
    const most = baseCellCount(spec.domain) * cellsOfRefining(spec, Infinity);
    const cells = counts.reduce((sum, count) => sum + cellsOfRefining(spec, count), 0);
    checkCells(spec, limits, Math.min(most, cells), 'refine');
    const finer = mesher.adapt(
      mesh,
      isGraded(spec) ? countsAtStart(spec, weight, mesh, moments) : counts,
    );
    if (finer === mesh) break;
    mesh = finer;
    moments = initialMoments(spec, mesh, stateAt);
  }
  const graded =
    isGraded(spec) && gradeStart(spec, weight, { mesh, surface: mesher.surface, moments });
  roundCounts(moments, scales.weight);
  const starts = initialStarts(spec, mesh, stateAt);
  return {
    mesher,
    mesh,
    scales,
    moments,
    starts,
    counts: countsOf(moments, 1),
    forecast,
    ...graded,
  };
}
