/** The first flight of the particles that enter through openings, over a random part of the step. */
import { Vector } from '../base/algebra/vector';
import { DIMENSION, f64s, i32s, newF64s, newI32s } from '../base/platform';
import { Purpose, random } from '../base/random';
import { isPaced, isWeighted, setting } from '../base/settings';
import { drawEntry, dueOf, openSource } from '../boundary/inflow';
import { elementOf, faceOf, ofShare, ofSource, sourceWeight } from '../boundary/source';
import { tallyCrossing } from '../boundary/tally';
// prettier-ignore
import {
  isCompound, meanVibration, modeCount, ofSpecies, quantumOf, speciesCount,
} from '../gas/species';
import { hasBodies } from '../geometry/cast';
import { likeOf, ofPiece } from '../geometry/faces';
import { locateAnywhere, lookupIndex } from '../geometry/locate';
import { mayMeet } from '../geometry/near.scalar';
import {
  GONE,
  Piece,
  Setting,
  Share,
  Source,
  Species,
  Table,
  Tally,
  UNTRACED,
} from '../layout/index';
import { writePosition, writeVelocity } from '../particles/access';
import { setKey } from '../particles/keys';
import { molecule } from '../particles/molecule';
import { setFlownWeight } from '../particles/weights';
import { isAccelerated } from './force';
import { glide } from './glide';
import { trace } from './trace';
import { flightTimeOf } from './walks.scalar';

/** The energy grows with the first to about the second power of the lowest mode's level. */
const DAMPING = 0.8;
const PASSES = 12;

/** So many sources are taken at a time. */
const MOST_LISTED = 128;

const listed = newI32s(MOST_LISTED);
/** Takes what is read ahead, so that no compiler drops the reads. */
const sink = newF64s(1);
const point = newI32s(3);
const velocity = new Vector();

/** The θ at which a species' modes hold this energy. It is exact at once if there is one mode. */
function vibrationalTheta(species: i32, energy: f64): f64 {
  if (energy <= 0) return 0;
  let lowest = Infinity;
  for (let mode = 0; mode < modeCount(species); mode++) {
    lowest = Math.min(lowest, quantumOf(species, mode));
  }
  let level = energy / lowest;
  for (let pass = modeCount(species) > 1 ? PASSES : 0; pass > 0; pass--) {
    const held = meanVibration(species, lowest / Math.log(1 + 1 / level));
    if (held > 0) level *= Math.pow(energy / held, DAMPING);
  }
  return lowest / Math.log(1 + 1 / level);
}

/** Whether the gas wets all of a source, for sure. */
function isAllInGas(source: i32): bool {
  if (!hasBodies()) return true;
  if (faceOf(source) < 0 || ofSource(source, Source.WettedArea) == 0) return false;
  const element = elementOf(source);
  // prettier-ignore
  return !mayMeet(
    ofPiece(element, Piece.Low), ofPiece(element, Piece.High) - 1,
    ofPiece(element, Piece.Low + 1), ofPiece(element, Piece.High + 1) - 1,
    ofPiece(element, Piece.Low + 2), ofPiece(element, Piece.High + 2) - 1,
  );
}

function injectSpecies(source: i32, species: i32, start: i32): i32 {
  const element = elementOf(source);
  const weight = sourceWeight(source);
  let rotational = 0.0;
  let vibrational = 0.0;
  if (isCompound()) {
    const capacity = ofSpecies(species, Species.RotationalCapacity);
    if (capacity > 0) rotational = Math.max(0, ofShare(source, species, Share.Rotation)) / capacity;
    vibrational = vibrationalTheta(species, ofShare(source, species, Share.Vibration));
  }
  const like = likeOf(faceOf(source), element);
  const isWetted = isAllInGas(source);
  openSource(source, species);
  let index = start;
  for (let due = dueOf(source, species); due > 0; due--) {
    if (isCompound()) {
      molecule.become(species);
      molecule.excite(rotational, vibrational);
      molecule.write(index);
    }
    if (!drawEntry(point, velocity)) continue;
    if (!isWetted && locateAnywhere(point[0], point[1], point[2]) == GONE) continue;
    writePosition(index, point[0], point[1], point[2]);
    writeVelocity(index, velocity);
    tallyCrossing(element, like, -weight, velocity);
    const duration = random.uniform() * setting(Setting.TimeStep);
    const flight = DIMENSION > 1 && isPaced() ? flightTimeOf(index, duration) : duration;
    const reached = DIMENSION > 1 && !isAccelerated() ? glide(index, flight) : UNTRACED;
    setKey(index, reached == UNTRACED ? trace(index, weight, duration) : reached);
    index++;
  }
  return index;
}

function listDue(firstSource: i32, endSource: i32): i32 {
  let length = 0;
  for (let source = firstSource; source < endSource; source++) {
    let due = 0;
    for (let species = 0; species < speciesCount(); species++) due |= dueOf(source, species);
    listed[length] = source;
    length += due != 0 ? 1 : 0;
  }
  return length;
}

/** Their records lie far apart. A short loop waits for many at once, where an entry would wait for each. */
function fetchListed(length: i32): void {
  let sum = 0.0;
  for (let at = 0; at < length; at++) {
    if (faceOf(listed[at]) < 0) continue;
    const element = elementOf(listed[at]);
    const y = ofPiece(element, Piece.Low + 1);
    const index = lookupIndex(ofPiece(element, Piece.Low), y, ofPiece(element, Piece.Low + 2));
    sum += i32s(Table.Lookup)[index] + f64s(Table.Tallies)[element * Tally.Size];
    sum += ofSource(listed[at], Source.Theta);
  }
  sink[0] = sum;
}

function injectSource(source: i32, start: i32): i32 {
  let index = start;
  random.start(Purpose.Inject, elementOf(source));
  for (let species = 0; species < speciesCount(); species++) {
    if (dueOf(source, species) > 0) index = injectSpecies(source, species, index);
  }
  if (isWeighted()) setFlownWeight(start, index, sourceWeight(source));
  return index;
}

/** Writes the particles that are due from `start` on, and returns where they end. */
export function inject(firstSource: i32, endSource: i32, start: i32): i32 {
  let index = start;
  for (let first = firstSource; first < endSource; first += MOST_LISTED) {
    const length = listDue(
      first,
      first + MOST_LISTED < endSource ? first + MOST_LISTED : endSource,
    );
    fetchListed(length);
    for (let at = 0; at < length; at++) index = injectSource(listed[at], index);
  }
  return index;
}
