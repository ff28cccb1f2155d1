/**
 * A few totals that stand for the whole flow: a `Tally` for each surface, then a `Zone` for the
 * domain and for slabs of it. They are the same to the bit however the cells are shared out.
 */
import { Sum, Tally } from '@rarefy/kernels/layout';
import { AXES } from '../case/axes.ts';
import type { Mesh } from '../mesh/types.ts';
import { findTrend, type Trend } from '../statistics/trend.ts';
import { relativeWeights } from './mesh-tables.ts';

enum Zone {
  Particles = 0,
  /** These count each particle with its relative weight. */
  Mass = 1,
  Momentum = 2,
  /** Σ v² */
  Energy = 5,
  Size = 6,
}

/** Along each axis. */
const SLABS = 4;

/** Noise alone passes this about once in a thousand times. */
const SIGNIFICANT = 4.5;
/** A zone's gas may wander by this many times the fluctuation of one instant. */
const WANDER = 4;
/** A load may change by this share of itself. */
const SLACK = 0.005;

export interface ProbeBlock {
  steps: number;
  values: Float32Array;
}

export function probeCount(surfaces: number, dimension: number): number {
  return surfaces * Tally.Size + Zone.Size * (1 + SLABS * dimension);
}

/** From the cells' `Sum` records, and a `Tally` for each surface. */
export function probeTotals(mesh: Mesh, sums: Float64Array, tallies: Float64Array): Float64Array {
  const { dimension, min, max } = mesh.grid;
  const weights = relativeWeights(mesh);
  const totals = new Float64Array(probeCount(tallies.length / Tally.Size, dimension));
  totals.set(tallies);
  for (let cell = 0, from = 0; cell < mesh.cellCount; cell++, from += Sum.Size) {
    const weight = weights[cell];
    const second = from + Sum.Second;
    for (let axis = 0; axis < dimension; axis++) {
      const share = (mesh.centroid[3 * cell + axis] - min[axis]) / (max[axis] - min[axis]);
      const slab = Math.max(0, Math.min(SLABS - 1, Math.floor(SLABS * share)));
      const to = tallies.length + Zone.Size * (1 + SLABS * axis + slab);
      totals[to + Zone.Particles] += sums[from + Sum.Count];
      totals[to + Zone.Mass] += weight * sums[from + Sum.Count];
      for (let a = 0; a < 3; a++) {
        totals[to + Zone.Momentum + a] += weight * sums[from + Sum.First + a];
      }
      totals[to + Zone.Energy] += weight * (sums[second] + sums[second + 1] + sums[second + 2]);
    }
  }
  for (let at = 0; at < SLABS * Zone.Size; at++) {
    totals[tallies.length + (at % Zone.Size)] += totals[tallies.length + Zone.Size + at];
  }
  return totals;
}

function surfaceDrift(name: string, trends: Trend[]): string | undefined {
  const drifts = ({ significance, change, mean }: Trend): boolean =>
    significance > SIGNIFICANT && Math.abs(change) > SLACK * Math.abs(mean);
  const axis = AXES.findIndex((_, along) => drifts(trends[Tally.Momentum + along]));
  if (axis >= 0) return `the force along ${AXES[axis]} on ${name}`;
  return drifts(trends[Tally.Energy]) ? `the heat into ${name}` : undefined;
}

function zoneDrift(trends: Trend[]): string | undefined {
  const [mass, energy] = [trends[Zone.Mass].mean, trends[Zone.Energy].mean];
  const wander = WANDER / Math.sqrt(trends[Zone.Particles].mean);
  const drifts = (field: number, size: number): boolean =>
    trends[field].significance > SIGNIFICANT && Math.abs(trends[field].change) > wander * size;
  if (drifts(Zone.Mass, mass)) return 'the density of the gas';
  if (drifts(Zone.Energy, energy)) return 'the energy of the gas';
  const momentum = Math.sqrt((mass * energy) / 3);
  const moves = AXES.some((_, axis) => drifts(Zone.Momentum + axis, momentum));
  return moves ? 'the velocity of the gas' : undefined;
}

/** Names something that rises or falls over the blocks, if anything does. */
export function findDrift(blocks: ProbeBlock[], surfaces: string[]): string | undefined {
  if (blocks.length < 8) return undefined;
  const trendsFrom = (first: number, length: number): Trend[] =>
    Array.from({ length }, (_, field) =>
      findTrend(blocks.map(({ steps, values }) => ({ steps, sum: values[first + field] }))),
    );
  let drift: string | undefined;
  let at = 0;
  for (; at < surfaces.length * Tally.Size; at += Tally.Size) {
    drift ??= surfaceDrift(surfaces[at / Tally.Size], trendsFrom(at, Tally.Size));
  }
  for (; at < blocks[0].values.length; at += Zone.Size) {
    drift ??= zoneDrift(trendsFrom(at, Zone.Size));
  }
  return drift;
}
