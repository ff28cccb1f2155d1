/**
 * The time-step correction to what a diffuse wall emits.
 *
 * The trapezoidal rule along a flight that leaves the wall at time t into the step gives
 * f̃ = f_wall + (Δt/2 − t) Ω. The paper emits f_wall alone. The missing term carries no net flux,
 * but it decides how far from the wall momentum and heat are put down, and without it the wall
 * gains a false slip and jump that grow as Δt².
 *
 * Ω = −(p/μ) [the σ part of Grad-13 + Pr · its q part], from the cell at the wall. To first order
 * these are a shear c_t += s c_n and a stretch c *= 1 + b c_n of the emitted velocity. In a small
 * cell s and b are mostly noise, so the maps must have no effect of second order: it would not
 * average out, and would put heat down at the wrong distance.
 */
import { Tensor } from '../base/algebra/tensor';
import { Vector } from '../base/algebra/vector';
import { DIMENSION, f64s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { prandtlOf } from '../collide/bgk/integrators';
import { isCompound } from '../gas/species';
import { latticeExtent, toLattice } from '../geometry/lattice';
import { locate } from '../geometry/locate';
import { BoundaryKind, Compound, GONE, Mode, Moment, Setting, Table } from '../layout/index';
import { ofCompound } from '../moments/compound/measure';
import { molecule } from '../particles/molecule';
import { origin, particle } from './impact';

/** Beyond these the first-order maps stop resembling Grad-13. */
const MOST_SHEAR = 0.5;
const MOST_STRETCH = 0.15;
const MOST_GAIN = 4.0;

/** The share of its energy that the stretch leaves a particle, at least. */
const LEAST_ENERGY = 1.0 / 16;

const covariance = new Tensor();
const shear = new Vector();
const heatFlux = new Vector();

/** Two lattice units off the wall, so that rounding does not put it behind. */
function offWall(axis: i32, normal: Vector): i32 {
  if (axis >= DIMENSION) return 0;
  const lift = 2 * setting(Setting.Unit + axis) * normal.along(axis);
  return toLattice(axis, particle.position.along(axis) + lift);
}

/**
 * A partition has the moments at walls only this far from where its flights begin. A rare flight
 * that goes farther is left uncorrected on any partition, so that no result depends on them.
 */
function isInReach(axis: i32): bool {
  if (axis >= DIMENSION) return true;
  const reach = setting(Setting.WallReach);
  const distance = Math.abs(particle.position.along(axis) - origin.along(axis));
  if (distance <= reach) return true;
  if (intSetting(Setting.FaceKind + 2 * axis) != BoundaryKind.Periodic) return false;
  return latticeExtent(axis) * setting(Setting.Unit + axis) - distance <= reach;
}

/** Gives c the mean m = s c_n along the shear, and narrows it there to keep its mean square. */
function applyShear(c: Vector, normalSpeed: f64): void {
  const size = Math.sqrt(shear.dot(shear));
  if (size == 0) return;
  const mean = Math.min(size * normalSpeed, 1);
  const along = c.dot(shear) / size;
  c.add(shear, (mean + (Math.sqrt(1 - mean * mean) - 1) * along) / size);
}

/** With β = b c_n. The term in β² is the one that leaves the distribution linear in b. */
function applyStretch(c: Vector, beta: f64): void {
  c.scale(Math.sqrt(Math.max(LEAST_ENERGY, 1 + beta * (2 + beta * (8 - c.dot(c))))));
}

/** The flux of internal energy is e (1 + s c_n). Returns `delay` times that s. */
function internalSlope(cell: i32, mode: Mode, normal: Vector, delay: f64): f64 {
  const conductance = ofCompound(cell, Compound.Conductance + mode);
  if (conductance == 0) return 0;
  heatFlux.read(f64s(Table.Compounds), cell * Compound.Size + Compound.Flux + 3 * mode);
  const wanted = (delay * heatFlux.dot(normal)) / conductance;
  return Math.max(-MOST_SHEAR, Math.min(MOST_SHEAR, wanted));
}

/** By which the next emission's corrections of momentum, heat and internal energy are multiplied. */
export const gains = new Vector();

/**
 * What a wall does not accommodate carries the term with the wrong sign, and the share of the
 * particles that is corrected makes up for it.
 */
export function gainFor(accommodation: f64, share: f64): f64 {
  return Math.min(2 - accommodation, MOST_GAIN * accommodation) / share;
}

/** Corrects the emitted velocity c, which is in units of its thermal speed, and `molecule`. */
export function correctEmission(c: Vector, normal: Vector, remaining: f64): void {
  if (!(isInReach(0) && isInReach(1) && isInReach(2))) return;
  const cell = locate(offWall(0, normal), offWall(1, normal), offWall(2, normal));
  if (cell == GONE) return;
  const moments = f64s(Table.Moments);
  const at = cell * Moment.Size;
  const rate = moments[at + Moment.Rate];
  if (rate == 0) return;
  covariance.read(moments, at + Moment.Covariance);
  heatFlux.read(moments, at + Moment.HeatFlux);
  const overTheta = 3 / covariance.trace();

  const lateness = 0.5 * setting(Setting.TimeStep) - remaining;
  const h = 0.5 * rate * setting(Setting.PreviousTimeStep);
  const pr = prandtlOf(cell);

  covariance.apply(normal, shear);
  shear.add(normal, -shear.dot(normal));
  shear.scale((gains.x * rate * lateness * overTheta) / (1 + h));
  shear.limit(MOST_SHEAR);
  const flux = heatFlux.dot(normal) * overTheta * Math.sqrt(overTheta);
  let wanted = (0.2 * (gains.y * rate * lateness) * pr * flux) / (1 + pr * h);
  if (isCompound()) {
    wanted *= molecule.speed / ofCompound(cell, Compound.Mobility);
    const delay =
      ((gains.z * rate * lateness * pr) / (1 + pr * h)) * molecule.speed * Math.sqrt(overTheta);
    molecule.rotation *= 1 + internalSlope(cell, Mode.Rotation, normal, delay) * c.dot(normal);
    molecule.vibration *= 1 + internalSlope(cell, Mode.Vibration, normal, delay) * c.dot(normal);
  }
  const stretch = Math.max(-MOST_STRETCH, Math.min(MOST_STRETCH, wanted));

  applyShear(c, c.dot(normal));
  applyStretch(c, stretch * c.dot(normal));
}
