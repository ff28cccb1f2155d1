/** The exact flight of one particle that may meet a face or a body, through any number of hits. */
import { DIMENSION, f64s } from '../base/platform';
import { intSetting, isPaced } from '../base/settings';
import { conditionAt, mirror, normal, origin, particle } from '../boundary/impact';
import { tallyCrossing } from '../boundary/tally';
import { strikeWall } from '../boundary/wall';
import { isCompound } from '../gas/species';
import { Cast, cast, hasBodies } from '../geometry/cast';
import { planeOf } from '../geometry/element';
import { elementOfFace, faceCoordinate, firstFace, likeOf } from '../geometry/faces';
import { toLattice } from '../geometry/lattice';
import { locate, placeOnLattice } from '../geometry/locate';
import { clockTime, flightTime } from '../geometry/pace';
import { hit, NO_HIT, Ray } from '../geometry/ray';
import { Boundary, BoundaryKind, GONE, Plane, Setting, Table } from '../layout/index';
import { readPosition, readVelocity, writePosition, writeVelocity } from '../particles/access';
import { molecule } from '../particles/molecule';
import { acceleration, arrive, isAccelerated, nextChord } from './force';

/** A particle wedged in a knife edge rests there for what is left of the step. */
const MOST_HITS = 100000;

const rounding = new Ray();
/** Where the present straight part of a flight began. */
const start = new Ray();

/** False if the particle is absorbed, or leaves. */
function reachElement(element: i32, like: i32, weight: f64, remaining: f64): bool {
  const kind = conditionAt(like, Boundary.Kind);
  if (kind == BoundaryKind.Wall) return strikeWall(element, weight, remaining);
  if (kind == BoundaryKind.Symmetry) mirror(particle.velocity);
  else tallyCrossing(element, like, weight, particle.velocity);
  return kind == BoundaryKind.Symmetry;
}

function reachFace(face: i32, weight: f64, remaining: f64): bool {
  const kind = intSetting(Setting.FaceKind + face);
  const axis = face >> 1;
  particle.position.setAlong(axis, faceCoordinate(kind == BoundaryKind.Periodic ? face ^ 1 : face));
  if (kind == BoundaryKind.Symmetry) mirror(particle.velocity);
  if (kind == BoundaryKind.Symmetry || kind == BoundaryKind.Periodic) return true;
  const element = elementOfFace(particle, face);
  return reachElement(element, likeOf(face, element), weight, remaining);
}

/**
 * Flies straight on, for the duration or to the first hit. Returns the face that it meets, unless
 * `hit` names a body's element, and leaves the surface's normal in `normal`.
 */
function flyOn(duration: f64): i32 {
  hit.time = duration;
  hit.element = NO_HIT;
  const face = firstFace(particle);
  if (hasBodies()) cast(particle, hit.time, Cast.Flight);
  particle.advance(hit.time);
  if (hit.element != NO_HIT) {
    normal.read(f64s(Table.Planes), planeOf(hit.element) + Plane.Normal);
    return NO_HIT;
  }
  if (face != NO_HIT) {
    hit.isClose = true;
    normal.set(0, 0, 0);
    normal.setAlong(face >> 1, face & 1 ? -1 : 1);
  }
  return face;
}

function reach(face: i32, weight: f64, remaining: f64): bool {
  if (face == NO_HIT) return reachElement(hit.element, hit.element, weight, remaining);
  return reachFace(face, weight, remaining);
}

function flyStraight(weight: f64, duration: f64): bool {
  let remaining = duration;
  for (let hits = 0; hits < MOST_HITS; hits++) {
    if (isPaced()) {
      start.position.copy(particle.position);
      start.velocity.copy(particle.velocity);
    }
    const face = flyOn(isPaced() ? flightTime(start, remaining) : remaining);
    if (hit.element == NO_HIT && face == NO_HIT) break;
    remaining -= isPaced() ? Math.min(remaining, clockTime(start, hit.time)) : hit.time;
    if (!reach(face, weight, remaining)) return false;
  }
  return true;
}

/** Along a new chord from each surface that it meets. A periodic face is none. */
function flyCurved(weight: f64, duration: f64, lead: f64): bool {
  const velocity = particle.velocity;
  let remaining = duration;
  let chord = duration;
  let left = chord;
  velocity.add(acceleration, 0.5 * chord - lead);
  for (let hits = 0; hits < MOST_HITS && remaining > 0; hits++) {
    const face = flyOn(left);
    remaining -= hit.time;
    left -= hit.time;
    if (face != NO_HIT && intSetting(Setting.FaceKind + face) == BoundaryKind.Periodic) {
      reachFace(face, weight, remaining);
      continue;
    }
    if (hit.element == NO_HIT && face == NO_HIT) {
      velocity.add(acceleration, 0.5 * chord);
      chord = remaining;
    } else {
      arrive(velocity, chord - left, chord);
      if (!reach(face, weight, remaining)) return false;
      chord = nextChord(velocity, remaining);
    }
    left = chord;
    velocity.add(acceleration, 0.5 * chord);
  }
  velocity.add(acceleration, 0.5 * chord - lead);
  return true;
}

function roundsThroughBody(x: i32, y: i32, z: i32): bool {
  placeOnLattice(rounding, x, y, z);
  rounding.velocity.copy(rounding.position);
  rounding.velocity.add(particle.position, -1);
  rounding.position.copy(particle.position);
  cast(rounding, 1, Cast.Line);
  return hit.element != NO_HIT;
}

/**
 * Puts the particle on the nearest lattice point and returns its cell. About once in a million
 * endings beside a body that point is inside it; the particle then keeps the place it started from.
 */
function settle(index: i32): i32 {
  const x = toLattice(0, particle.position.x);
  const y = DIMENSION > 1 ? toLattice(1, particle.position.y) : 0;
  const z = DIMENSION > 2 ? toLattice(2, particle.position.z) : 0;
  const cell = locate(x, y, z);
  if (cell == GONE || (hasBodies() && hit.isClose && roundsThroughBody(x, y, z))) {
    return locate(readPosition(index, 0), readPosition(index, 1), readPosition(index, 2));
  }
  writePosition(index, x, y, z);
  return cell;
}

/**
 * Flies a particle of the given flux weight for these seconds of the clock, and returns its new cell or GONE.
 *
 * @param lead The seconds of acceleration that the caller has given it, and will give it again.
 */
export function trace(index: i32, weight: f64, duration: f64, lead: f64 = 0): i32 {
  placeOnLattice(particle, readPosition(index, 0), readPosition(index, 1), readPosition(index, 2));
  origin.copy(particle.position);
  readVelocity(index, particle.velocity);
  if (isCompound()) molecule.read(index);
  if (!(isAccelerated() ? flyCurved(weight, duration, lead) : flyStraight(weight, duration))) {
    return GONE;
  }
  writeVelocity(index, particle.velocity);
  if (isCompound()) molecule.write(index);
  return settle(index);
}
