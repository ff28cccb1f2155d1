/**
 * Gives a cell's particles the momentum and the energy by which its remainder (`particles/weights.ts`)
 * differs from as much of its gas, by a shift and a scale of their velocities.
 *
 * That scatters them as a collision would, so it goes at the rate p/μ at most, and leaves free molecules
 * their paths. Only an isolated gas gets all at once, since nothing else keeps its energy from wandering.
 */
import { Vector } from '../base/algebra/vector';
import { f64s, i32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { countOf, massOf, members, speciesOf } from '../gas/members';
import { isCompound, meanVibration, ofSpecies, speciesCount } from '../gas/species';
import { Compound, Moment, Run, Setting, Species, Table, Total } from '../layout/index';
import { ofCompound, sampleRun } from '../moments/compound/measure';
import { cellTheta } from '../moments/measure';
import { sample } from '../moments/sample';
import { findMembers, ofRun } from '../particles/runs';
import { heldOf, remainderOf } from '../particles/weights';
import { moveAndScale } from './bgk/conserve';

/**
 * The most that is returned for one step. A clone that is still in the cell would be slowed by what it
 * brought, which trims the gas of fast molecules, and so warms it between walls.
 */
const MOST_SHARE = 0.05;

/** The shares of this many steps are returned together, since each return costs as much as a relaxation. */
const STEPS_AT_ONCE = 4;

/** At a time, the velocity changes by at most this share of √θ, and θ by this share of itself. */
const MOST_CHANGE = 0.25;

const velocity = new Vector();
const momentum = new Vector();
const shift = new Vector();
const shifted = new Vector();

/** In a compound gas, collisions have traded energy with rotation and vibration since θ was measured. */
function thetaNow(cell: i32): f64 {
  findMembers(cell);
  let square = 0.0;
  for (let member = 0; member < members.size; member++) {
    sampleRun(member, velocity);
    const variance = sample.covariance.trace() + sample.mean.dot(sample.mean);
    square += countOf[member] * massOf[member] * variance;
  }
  return square / (3 * members.total);
}

/** The heat in as much of the cell's gas as its remainder holds. A species that it lacks is in equilibrium. */
function heatOfRemainder(cell: i32, theta: f64): f64 {
  let heat = 0.0;
  for (let species = 0, member = 0; species < speciesCount(); species++) {
    const isMember = member < members.size && speciesOf[member] == species;
    const internal = isMember
      ? ofRun(member, Run.Energy) + ofRun(member, Run.Energy + 1)
      : ofSpecies(species, Species.RotationalCapacity) * theta + meanVibration(species, theta);
    if (isMember) member++;
    heat += f64s(Table.Remainders)[remainderOf(cell) + heldOf(species)] * (1.5 * theta + internal);
  }
  return heat;
}

function returnRemainder(cell: i32, start: i32, count: i32, wanted: f64): void {
  const remainders = f64s(Table.Remainders);
  const at = remainderOf(cell);
  const weight = count * f64s(Table.RelativeWeight)[cell];
  const mass = isCompound() ? (weight * ofCompound(cell, Compound.Mass)) / count : weight;
  velocity.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  const theta = isCompound() ? thetaNow(cell) : cellTheta(cell);
  if (!(theta > 0)) return;
  momentum.read(remainders, at + Total.Momentum);

  // What returning all would do, in the frame of the cell's gas.
  const heldMass = remainders[at + Total.Mass];
  const heldHeat =
    remainders[at + Total.Energy] -
    velocity.dot(momentum) +
    0.5 * heldMass * velocity.dot(velocity);
  const due = isCompound() ? heatOfRemainder(cell, theta) / 1.5 : heldMass * theta;
  const warming = (heldHeat / 1.5 - due) / weight;
  shift.copy(momentum);
  shift.add(velocity, -heldMass);
  shift.scale(1 / mass);

  const change = Math.max(Math.sqrt(shift.dot(shift) / theta), Math.abs(warming) / theta);
  if (change == 0) return;
  const share = Math.min(wanted, MOST_CHANGE / change);
  shift.scale(share);
  shifted.copy(velocity);
  shifted.add(shift, 1);
  moveAndScale(start, count, velocity, shifted, Math.sqrt(1 + (share * warming) / theta));
  shift.addTo(remainders, at + Total.Momentum, -mass);
  const kinetic = velocity.dot(shift) + 0.5 * shift.dot(shift);
  remainders[at + Total.Energy] -= mass * (kinetic + 1.5 * share * warming * (weight / mass));
}

/** It comes after the collisions, which have kept each cell's measured velocity and energy. */
export function returnRemainders(firstCell: i32, endCell: i32): void {
  const isIsolated = intSetting(Setting.IsIsolated) != 0;
  if (!isIsolated && intSetting(Setting.Step) % STEPS_AT_ONCE != 0) return;
  const cellStart = i32s(Table.CellStart);
  for (let cell = firstCell; cell < endCell; cell++) {
    const rate = f64s(Table.Moments)[cell * Moment.Size + Moment.Rate];
    if (rate == 0) continue;
    const collided = Math.min(MOST_SHARE, rate * setting(Setting.TimeStep));
    const share = isIsolated ? 1.0 : STEPS_AT_ONCE * collided;
    returnRemainder(cell, cellStart[cell], cellStart[cell + 1] - cellStart[cell], share);
  }
}
