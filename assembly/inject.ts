/**
 * Gas that enters through open faces: the flux of a drifting Maxwellian. With s its inward speed
 * in units of √θ, the normal speeds v have the density v exp(−(v − s)²/2). Each new particle flies
 * a random part of the step.
 */
import { Vector } from './algebra/vector';
import { boundaryOfFace } from './flight/faces';
import { tallyParticle } from './flight/tally';
import { trace } from './flight/trace';
import { setKey } from './keys';
import { latticeExtent } from './lattice';
import { Boundary, BoundaryKind, GONE, Moment, Setting, Source, Table } from './layout/index';
import { locateAnywhere } from './locate';
import { writePosition, writeVelocity } from './particles';
import { AXISYMMETRIC, DIMENSION, f64s, newF32s, newI32s, toInt } from './platform';
import { drawGaussians } from './quantiles';
import { Purpose, random } from './random';
import { reweight } from './reweight';
import { randomPosition } from './seed';
import { intSetting, setting } from './settings';
import { erf } from './special';

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** Steps over which a pressure face averages the velocity of the gas beside it. */
const MEMORY = 20.0;

const gaussians = newF32s(4);
const velocity = new Vector();
const point = newI32s(3);

function field(source: i32, which: Source): f64 {
  return f64s(Table.Sources)[source * Source.Size + which];
}

function outside(source: i32, which: Boundary): f64 {
  return f64s(Table.Boundaries)[boundaryOfFace(toInt(field(source, Source.Face))) + which];
}

function relativeWeight(source: i32): f64 {
  return f64s(Table.RelativeWeight)[toInt(field(source, Source.Cell))];
}

function inwardSpeedRatio(source: i32): f64 {
  const face = toInt(field(source, Source.Face));
  const speed = field(source, Source.Velocity + (face >> 1));
  return (face & 1 ? -speed : speed) / Math.sqrt(outside(source, Boundary.Theta));
}

/** At a pressure face the gas outside takes on the normal velocity of the gas inside. */
function followInterior(source: i32): void {
  const moments = f64s(Table.Moments);
  const at = toInt(field(source, Source.Cell)) * Moment.Size;
  const axis = toInt(field(source, Source.Face)) >> 1;
  // A boundary that sets the pressure is subsonic.
  const sound = Math.sqrt((5.0 / 3) * outside(source, Boundary.Theta));
  const inside = moments[at + Moment.Count] > 0 ? moments[at + Moment.Velocity + axis] : 0;
  const present = field(source, Source.Velocity + axis);
  const next = Math.max(-sound, Math.min(sound, present + (inside - present) / MEMORY));
  f64s(Table.Sources)[source * Source.Size + Source.Velocity + axis] = next;
}

/** Draws how many particles each source injects in this step, and returns their sum. */
export function countInjected(firstSource: i32, endSource: i32): f64 {
  let total = 0.0;
  for (let source = firstSource; source < endSource; source++) {
    if (outside(source, Boundary.Kind) == BoundaryKind.Pressure) followInterior(source);
    const s = inwardSpeedRatio(source);
    const meanSpeed = Math.exp(-0.5 * s * s) / ROOT_TWO_PI + 0.5 * s * (1 + erf(s / Math.SQRT2));
    const flux =
      outside(source, Boundary.NumberDensity) *
      Math.sqrt(outside(source, Boundary.Theta)) *
      Math.max(0, meanSpeed);
    const molecules = flux * field(source, Source.Area) * setting(Setting.TimeStep);
    random.start(Purpose.CountInjected, toInt(field(source, Source.Element)));
    const mean = molecules / (setting(Setting.Weight) * relativeWeight(source));
    const due = Math.floor(mean + random.uniform());
    f64s(Table.Sources)[source * Source.Size + Source.Due] = due;
    total += due;
  }
  return total;
}

/** By rejection. With z = v − s, the density is (z + s) exp(−z²/2) for z > −s. */
function drawNormalSpeed(s: f64): f64 {
  while (true) {
    if (s <= 0) {
      // From the tail of z exp(−z²/2).
      const z = Math.sqrt(s * s - 2 * Math.log(random.uniform()));
      if (random.uniform() * z < z + s) return z + s;
    } else {
      // From s exp(−z²/2), plus z exp(−z²/2) where z > 0.
      drawGaussians(random, gaussians, 4);
      const z = gaussians[0];
      if (random.uniform() * (1 + s * ROOT_TWO_PI) < 1) {
        return s + Math.sqrt(z * z + gaussians[1] * gaussians[1]);
      }
      if (random.uniform() * s < s + z) return s + z;
    }
  }
}

function drawEntry(source: i32, face: i32): void {
  const bits = intSetting(Setting.Bits);
  const normalAxis = face >> 1;
  for (let axis = 0; axis < DIMENSION; axis++) {
    const low = toInt(field(source, Source.Index + axis)) << bits;
    if (axis == normalAxis) point[axis] = face & 1 ? latticeExtent(axis) - 1 : 0;
    else point[axis] = randomPosition(axis, low, low + (1 << bits));
  }
  const thermalSpeed = Math.sqrt(outside(source, Boundary.Theta));
  const speed = thermalSpeed * drawNormalSpeed(inwardSpeedRatio(source));
  drawGaussians(random, gaussians, 4);
  velocity.read(f64s(Table.Sources), source * Source.Size + Source.Velocity);
  velocity.x += thermalSpeed * gaussians[0];
  velocity.y += thermalSpeed * gaussians[1];
  velocity.z += thermalSpeed * gaussians[2];
  velocity.setAlong(normalAxis, face & 1 ? -speed : speed);
}

/** Writes the particles that are due from `start` on, and returns where they end. */
export function inject(firstSource: i32, endSource: i32, start: i32): i32 {
  let index = start;
  for (let source = firstSource; source < endSource; source++) {
    const element = toInt(field(source, Source.Element));
    const face = toInt(field(source, Source.Face));
    const weight = relativeWeight(source);
    random.start(Purpose.Inject, element);
    const first = index;
    for (let due = toInt(field(source, Source.Due)); due > 0; due--) {
      drawEntry(source, face);
      if (locateAnywhere(point[0], point[1], point[2]) == GONE) continue;
      writePosition(index, point[0], point[1], point[2]);
      writeVelocity(index, velocity);
      tallyParticle(element, -weight);
      setKey(index, trace(index, weight, random.uniform() * setting(Setting.TimeStep)));
      index++;
    }
    if (AXISYMMETRIC) reweight(first, index, weight);
  }
  return index;
}
