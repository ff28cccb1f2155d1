/**
 * Rotation and vibration relax. A particle's energy is the mean of its molecules', so nothing is drawn.
 *
 * It keeps the share of its own excess that its molecules would, and takes the rest from θ at its place.
 * So a frozen mode needs no slopes, and does not diffuse across the cell. Adding b · c sets the flux.
 */
import { Tensor } from '../../../base/algebra/tensor';
import { Vector } from '../../../base/algebra/vector';
import { f64s, newF64s } from '../../../base/platform';
import { setting } from '../../../base/settings';
import { countOf, massOf, members, startOf } from '../../../gas/members';
import {
  Compound,
  Local,
  Mode,
  Moment,
  MOST_SPECIES,
  Run,
  Setting,
  Table,
} from '../../../layout/index';
import { measureEnergy } from '../../../moments/compound/measure';
import { energiesOf, ofRun } from '../../../particles/runs';
import { Plan, plan } from '../plan';
import { drifts } from './aims';
import { squares, within } from './fit';
import { mapEnergies } from './loops.simd';
import { localExcess } from './places';

/** Translation keeps at least this share of its energy. */
export const LEAST_LEFT = 0.05;

/** For each member and mode, the change of its mean energy. */
const changes = newF64s(MOST_SPECIES * Mode.Count);
const keptShares = newF64s(MOST_SPECIES);

const velocity = new Vector();
const drift = new Vector();
const mean = new Vector();
const flux = new Vector();
const bend = new Vector();
const rounding = new Vector();
const covariance = new Tensor();

/** Limits the changes so that no energy turns negative. Returns what is left of translation's Σ m c². */
export function planChanges(square: f64, repeats: f64): f64 {
  let taken = 0.0;
  for (let at = 0; at < Mode.Count * members.size; at++) {
    const held = Math.max(0, ofRun(at >> 1, Run.Energy + (at & 1)));
    changes[at] = Math.max(-held, repeats * ofRun(at >> 1, Run.Change + (at & 1)));
    taken += 2 * countOf[at >> 1] * changes[at];
  }
  const most = (1 - LEAST_LEFT) * square;
  if (taken <= most) return square - taken;
  for (let at = 0; at < Mode.Count * members.size; at++) changes[at] *= most / taken;
  return square - most;
}

function energyAfter(member: i32, mode: Mode): f64 {
  return ofRun(member, Run.Energy + mode) + changes[Mode.Count * member + mode];
}

function findMean(member: i32): void {
  drift.read(drifts, 3 * member);
  mean.copy(velocity);
  mean.add(drift, 1);
}

/** Takes from `bend` the flux that lies in the drifts, as `poolRotation` counts it. */
function discountDrifts(): void {
  let energy = 0.0;
  let capacity = 0.0;
  for (let member = 0; member < members.size; member++) {
    energy += countOf[member] * energyAfter(member, Mode.Rotation);
    capacity += countOf[member] * ofRun(member, Run.Capacity);
  }
  for (let member = 0; capacity > 0 && member < members.size; member++) {
    const carried = (ofRun(member, Run.Capacity) * energy) / capacity;
    drift.read(drifts, 3 * member);
    bend.add(drift, countOf[member] * (carried - energyAfter(member, Mode.Rotation)));
  }
}

/** Sets `bend` to the b, for a unit of a member's mean energy, that multiplies the flux by a factor. */
function findBend(cell: i32, mode: Mode, factor: f64): void {
  bend.read(f64s(Table.Compounds), cell * Compound.Size + Compound.Flux + 3 * mode);
  bend.scale(factor);
  if (mode == Mode.Rotation && members.size > 1) discountDrifts();
  let conductance = 0.0;
  for (let member = 0; member < members.size; member++) {
    conductance += (Math.max(0, energyAfter(member, mode)) * squares[member]) / massOf[member];
    if (keptShares[member] == 0) continue;
    findMean(member);
    measureEnergy(member, mode, mean, flux);
    bend.add(flux, -keptShares[member]);
  }
  covariance.copy(within);
  covariance.solve(bend);
  bend.scale(conductance > 0 ? within.trace() / conductance : 0);
  // A mode that is all but empty may hold a flux far beyond its energy, which then lapses.
  bend.limit(1 / Math.sqrt(within.trace() * (1.0 / 3)));
}

/** @param factor That of the flux, if the particles are enough to carry one. */
export function relaxMode(cell: i32, mode: Mode, repeats: f64, hasFlux: bool, factor: f64): void {
  velocity.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  for (let member = 0; member < members.size; member++) {
    const half = 0.5 * setting(Setting.TimeStep) * ofRun(member, Run.Rate + mode);
    const kept = (1 - (2 * repeats - 1) * half) / (1 + half);
    keptShares[member] = half >= 0 && kept > 0 ? Math.fround(kept) : 0;
  }
  if (hasFlux) findBend(cell, mode, factor);
  else bend.set(0, 0, 0);
  for (let member = 0; member < members.size; member++) {
    const before = ofRun(member, Run.Energy + mode);
    const after = energyAfter(member, mode);
    if (before == 0 && after == 0) continue;
    const kept = keptShares[member];
    const warming = (1 - kept) * ofRun(member, Run.Capacity + mode);
    findMean(member);
    mean.store(plan, Plan.Pivot);
    rounding.set(plan[Plan.Pivot], plan[Plan.Pivot + 1], plan[Plan.Pivot + 2]);
    rounding.add(mean, -1);
    flux.copy(bend);
    flux.scale(Math.max(0, after));
    flux.store(plan, Plan.Bend);
    plan[Plan.Kept] = kept;
    plan[Plan.Warming] = warming;
    plan[Plan.Gained] =
      after - kept * before - warming * localExcess(member, Local.Theta) + flux.dot(rounding);
    mapEnergies(energiesOf(mode), startOf[member], countOf[member]);
  }
}
