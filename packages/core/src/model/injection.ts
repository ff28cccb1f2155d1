/** How much gas the sources bring in one step. */
import { Source } from '@rarefy/kernels/layout';
import { inwardFlux } from '../case/openings.ts';
import type { Case } from '../case/types.ts';
import type { Mesh, Surface } from '../mesh/types.ts';
import { inletFluxes } from './inlets.ts';
import { fluxWeights } from './mesh-tables.ts';
import { shareCount, sourceSize } from './shares.ts';
import { sourceRecords } from './sources.ts';

/** Divided by the weight, these are particles. */
export interface Injection {
  /** A source draws over the whole side of its cell, and needs room for all that it draws. */
  drawn: number;
  /** Those that no body covers. */
  admitted: number;
  /** The same for each cell. */
  byCell: Float64Array;
}

export function injectionOfStep(spec: Case, surface: Surface, mesh: Mesh): Injection {
  const sources = sourceRecords(spec, surface, mesh);
  const size = sourceSize(shareCount(spec));
  const weights = fluxWeights(mesh);
  const inlets = inletFluxes(spec, surface);
  const fluxes = surface.names.map((name, at) => inlets[at]?.flux ?? inwardFlux(spec, name));
  const injection = { drawn: 0, admitted: 0, byCell: new Float64Array(mesh.cellCount) };
  for (let at = 0; at < sources.length; at += size) {
    const perArea =
      (fluxes[surface.owner[sources[at + Source.Element]]] * spec.time.step) /
      weights[sources[at + Source.Cell]];
    injection.drawn += perArea * sources[at + Source.Area];
    const admitted = perArea * surface.area[sources[at + Source.Element]];
    injection.admitted += admitted;
    injection.byCell[sources[at + Source.Cell]] += admitted;
  }
  return injection;
}
