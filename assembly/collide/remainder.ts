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
import { Moment, Setting, Table, Total } from '../layout/index';
import { cellTheta } from '../moments/measure';
import { moveAndScale } from './bgk/conserve';

/**
 * The most that is returned in one step. A clone that is still in the cell would be slowed by what it
 * brought, which trims the gas of fast molecules, and so warms it between walls.
 */
const MOST_SHARE = 0.05;

/** In one step, the velocity changes by at most this share of √θ, and θ by this share of itself. */
const MOST_CHANGE = 0.25;

const velocity = new Vector();
const momentum = new Vector();
const shift = new Vector();
const shifted = new Vector();

function returnRemainder(cell: i32, start: i32, count: i32, wanted: f64): void {
  const remainders = f64s(Table.Remainders);
  const at = cell * Total.Size;
  const mass = count * f64s(Table.RelativeWeight)[cell];
  const theta = cellTheta(cell);
  velocity.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  momentum.read(remainders, at + Total.Momentum);

  // What returning all would do, in the frame of the cell's gas.
  const heldMass = remainders[at + Total.Mass];
  const heldHeat =
    remainders[at + Total.Energy] -
    velocity.dot(momentum) +
    0.5 * heldMass * velocity.dot(velocity);
  const warming = (heldHeat / 1.5 - heldMass * theta) / mass;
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
  remainders[at + Total.Energy] -= mass * (kinetic + 1.5 * share * warming);
}

/** It comes after the collisions, which have kept each cell's measured velocity and temperature. */
export function returnRemainders(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  for (let cell = firstCell; cell < endCell; cell++) {
    const rate = f64s(Table.Moments)[cell * Moment.Size + Moment.Rate];
    if (rate == 0) continue;
    const collided = Math.min(MOST_SHARE, rate * setting(Setting.TimeStep));
    const share = intSetting(Setting.IsIsolated) != 0 ? 1.0 : collided;
    returnRemainder(cell, cellStart[cell], cellStart[cell + 1] - cellStart[cell], share);
  }
}
