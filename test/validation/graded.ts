/** Runs whose weights and steps are laid down by hand, since a uniform gas would get one of each. */
import type { Case, Simulation } from '@rarefy/core';
import { Moment } from '@rarefy/kernels/layout';
import { baseOf, cellPaces } from '../../packages/core/src/mesh/paces.ts';
import * as initial from '../../packages/core/src/model/initial-moments.ts';
import { radialWeights } from '../../packages/core/src/model/mesh-tables.ts';
import { spawnInline } from '../../packages/core/src/parallel/worker-pool.ts';
import { begin } from '../../packages/core/src/run/create.ts';
import { planInitialState } from '../../packages/core/src/run/initial-state.ts';
import { Runner } from '../../packages/core/src/run/runner.ts';
import type { Setup } from './trial.ts';

/** At a cell's centroid: how often its step is halved, and how often its flux weight is. */
export type Levels = (x: number, y: number, z: number) => [step: number, weight: number];

/** Nothing adapts in such a run. The case gives `particles.perCell` for cells with no halvings. */
export async function gradedByHand(input: Case, setup: Setup, levels: Levels): Promise<Simulation> {
  const { kernel, seed } = setup;
  const spec: Case = { ...input, seed, particles: { ...input.particles, weighting: 'adaptive' } };
  const resources = { kernel, spawn: spawnInline, memory: Infinity };
  const plan = await planInitialState(spec, undefined, resources);
  const { centroid, grading } = plan.mesh;
  const at = (cell: number): [number, number] =>
    levels(centroid[3 * cell], centroid[3 * cell + 1], centroid[3 * cell + 2]);
  const halvings = grading!.halvings.slice();
  grading!.weights.forEach((_, cell) => (halvings[baseOf(plan.mesh, cell)] = at(cell)[0]));
  const weights = Float64Array.from(cellPaces(plan.mesh, halvings), (pace, cell) => {
    return pace / 2 ** at(cell)[1];
  });

  const mesh = { ...plan.mesh, grading: { weights, halvings } };
  const moments = initial.initialMoments(spec, mesh, initial.stateOfCase(spec.initial));
  radialWeights(mesh).forEach((radial, cell) => {
    moments[cell * Moment.Size + Moment.Count] *= radial / weights[cell];
  });
  initial.roundCounts(moments, plan.scales.weight);
  const counts = initial.countsOf(moments, 1);
  const course = { ...plan.course!, crowded: Infinity };
  const state = await begin(spec, { ...plan, mesh, moments, counts, course }, resources);
  state.flow.approach.nextAdaptation = () => Infinity;
  return new Runner(state, { kernel, started: performance.now(), notices: [] });
}
