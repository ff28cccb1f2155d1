/**
 * What walls and openings receive from `molecule`. `weight` is the particle's flux weight.
 * Each element has a `Tally`, each named surface a `Ledger`, and a regulated opening a `Crossing`.
 */
import { Vector } from '../base/algebra/vector';
import { AXISYMMETRIC, DIMENSION, f64s, i32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { speciesCount } from '../gas/species';
// prettier-ignore
import {
  Boundary, BoundaryKind, CrossedShare, Crossing, Ledger, Setting, Table, Tally, TALLY_RESOLUTION,
} from '../layout/index';
import { molecule } from '../particles/molecule';
import { conditionAt, particle } from './impact';

const momentum = new Vector();
const arm = new Vector();

function add(table: Table, at: i32, amount: f64): void {
  f64s(table)[at] += Math.floor(amount * TALLY_RESOLUTION + 0.5);
}

function addMomentum(table: Table, at: i32): void {
  add(table, at, momentum.x);
  add(table, at + 1, momentum.y);
  add(table, at + 2, momentum.z);
}

function ledgerOf(element: i32): i32 {
  return i32s(Table.Owner)[element] * (Ledger.Species + speciesCount());
}

export function crossingOf(element: i32): i32 {
  return element * (Crossing.Shares + CrossedShare.Size * intSetting(Setting.ShareCount));
}

/** The arm reaches to the very place of the blow, so an element's size does not matter. */
function addMoment(at: i32): void {
  const place = particle.position;
  arm.set(place.x - setting(Setting.Min), 0, 0);
  if (DIMENSION > 1) arm.y = AXISYMMETRIC ? place.y : place.y - setting(Setting.Min + 1);
  if (DIMENSION > 2) arm.z = place.z - setting(Setting.Min + 2);
  arm.scale(1 / setting(Setting.TallyLength));
  add(Table.Ledgers, at, arm.y * momentum.z - arm.z * momentum.y);
  add(Table.Ledgers, at + 1, arm.z * momentum.x - arm.x * momentum.z);
  add(Table.Ledgers, at + 2, arm.x * momentum.y - arm.y * momentum.x);
}

/**
 * A blow at the place of `particle`. The velocities are in the wall's frame, so the energy is heat
 * without work.
 *
 * @param internalGivenUp The molecule's internal energy before, less that after.
 */
export function tallyImpact(
  element: i32,
  weight: f64,
  before: Vector,
  after: Vector,
  internalGivenUp: f64,
): void {
  const overSpeed = 1 / setting(Setting.TallySpeed);
  const scale = weight * molecule.mass * overSpeed;
  const kinetic = 0.5 * scale * overSpeed * (before.dot(before) - after.dot(after));
  const internal = weight * overSpeed * overSpeed * internalGivenUp;
  momentum.set(before.x - after.x, before.y - after.y, before.z - after.z);
  momentum.scale(scale);
  const tally = element * Tally.Size;
  add(Table.Tallies, tally + Tally.Particles, weight);
  addMomentum(Table.Tallies, tally + Tally.Momentum);
  add(Table.Tallies, tally + Tally.Energy, kinetic + internal);
  const ledger = ledgerOf(element);
  addMomentum(Table.Ledgers, ledger + Ledger.Momentum);
  addMoment(ledger + Ledger.Moment);
}

/** The molecule stays on a wall. Its blow is tallied besides. */
export function tallyAbsorbed(element: i32, weight: f64): void {
  add(Table.Ledgers, ledgerOf(element) + Ledger.Species + molecule.species, weight);
}

/** The molecule passes through an opening. Its weight is negative if it enters. See `likeOf`. */
export function tallyCrossing(element: i32, like: i32, weight: f64, velocity: Vector): void {
  const overSpeed = 1 / setting(Setting.TallySpeed);
  const scale = weight * molecule.mass * overSpeed;
  const kinetic = 0.5 * scale * overSpeed * velocity.dot(velocity);
  const rotation = weight * overSpeed * overSpeed * molecule.rotation;
  const vibration = weight * overSpeed * overSpeed * molecule.vibration;
  momentum.copy(velocity);
  momentum.scale(scale);
  add(Table.Tallies, element * Tally.Size + Tally.Particles, weight);
  const ledger = ledgerOf(like);
  addMomentum(Table.Ledgers, ledger + Ledger.Momentum);
  add(Table.Ledgers, ledger + Ledger.Energy, kinetic + rotation + vibration);
  add(Table.Ledgers, ledger + Ledger.Species + molecule.species, weight);

  if (conditionAt(like, Boundary.Kind) < BoundaryKind.Pressure) return;
  const crossing = crossingOf(element);
  add(Table.Crossings, crossing + Crossing.Gross, Math.abs(weight));
  add(Table.Crossings, crossing + Crossing.Net, weight);
  addMomentum(Table.Crossings, crossing + Crossing.Momentum);
  add(Table.Crossings, crossing + Crossing.Energy, kinetic);
  if (intSetting(Setting.ShareCount) == 0) return;
  const share = crossing + Crossing.Shares + CrossedShare.Size * molecule.species;
  add(Table.Crossings, share + CrossedShare.Net, weight);
  add(Table.Crossings, share + CrossedShare.Rotation, rotation);
  add(Table.Crossings, share + CrossedShare.Vibration, vibration);
}
