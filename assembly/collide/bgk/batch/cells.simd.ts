/**
 * Four cells of a simple gas that are being redrawn, a cell to a lane, in their particle loops too.
 * No lane reads another, and each has its own random stream, so no result depends on who shares a batch.
 */
import { tensorsAt } from '../../../base/algebra/tensor.simd';
import { vectorsAt } from '../../../base/algebra/vector.simd';
import { all, minus, negated, over, plus, times, toFloat } from '../../../base/lanes.simd';
import { f64s, I32s } from '../../../base/platform';
import { newRows, Rows } from '../../../base/rows.simd';
import { Moment, Table } from '../../../layout/index';
import { findProfiles } from '../../../moments/profiles.simd';
import { findRuns, runs } from './particles.simd';

/** The rows that are noted of a cell while it waits. */
export enum Entry {
  /** i32 */
  Cell,
  /** i32: which of its particles is the first to be redrawn. */
  First,
  /** Nθ, rounded once. */
  Energy,
  /** Those of its `Rule`. */
  Probability,
  Stress,
  HeatFlux,
  Size,
}

@unmanaged
class Batch {
  count: v128 = all(0);
  /** 1/N */
  share: v128 = all(0);
  theta: v128 = all(0);
  unbiasedTheta: v128 = all(0);
  /** 1/√θ */
  overSpeed: v128 = all(0);
}

export const batch = new Batch();

const moments = newRows(Moment.Size);

export const velocities = vectorsAt(moments, Moment.Velocity);
/** In units of θ and θ^(3/2). */
export const ownStresses = tensorsAt(moments, Moment.Covariance);
export const ownFluxes = vectorsAt(moments, Moment.HeatFlux);

export function cellsOf(entries: Rows): I32s {
  return changetype<I32s>(entries.address(Entry.Cell));
}

/** Reads the cells' moments and profiles. */
export function takeCells(entries: Rows): void {
  const cells = cellsOf(entries);
  findRuns(entries.address(Entry.Cell));
  const count = toFloat(runs.counts);
  const overTheta = f32x4.div(count, entries[Entry.Energy]);
  batch.count = count;
  batch.share = over(count);
  batch.theta = f32x4.div(entries[Entry.Energy], count);
  batch.unbiasedTheta = f32x4.div(entries[Entry.Energy], minus(count, all(1)));
  batch.overSpeed = f32x4.sqrt(overTheta);

  const size = Moment.Rate - Moment.Velocity;
  moments
    .from(Moment.Velocity)
    .read(f64s(Table.Moments), cells, Moment.Size, Moment.Velocity, size);
  ownStresses.scale(overTheta);
  ownStresses.addIdentity(all(-1));
  // A trace that rounding left would change the energy.
  ownStresses.zz = negated(plus(ownStresses.xx, ownStresses.yy));
  ownFluxes.copy(ownFluxes, times(overTheta, batch.overSpeed));
  findProfiles(cells);
}
