/** The first flight of the particles that enter through openings, over a random part of the step. */
import { Vector } from '../base/algebra/vector';
import { AXISYMMETRIC, DIMENSION, newI32s } from '../base/platform';
import { Purpose, random } from '../base/random';
import { setting } from '../base/settings';
import { drawEntry, dueOf, openSource } from '../boundary/inflow';
import { elementOf, faceOf, ofShare, sourceWeight } from '../boundary/source';
import { tallyCrossing } from '../boundary/tally';
// prettier-ignore
import {
  isCompound, meanVibration, modeCount, ofSpecies, quantumOf, speciesCount,
} from '../gas/species';
import { likeOf } from '../geometry/faces';
import { locateAnywhere } from '../geometry/locate';
import { GONE, Setting, Share, Species, UNTRACED } from '../layout/index';
import { writePosition, writeVelocity } from '../particles/access';
import { setKey } from '../particles/keys';
import { molecule } from '../particles/molecule';
import { setFlownWeight } from '../particles/weights';
import { isAccelerated } from './force';
import { glide } from './glide';
import { trace } from './trace';

/** The energy grows with the first to about the second power of the lowest mode's level. */
const DAMPING = 0.8;
const PASSES = 12;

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
  openSource(source, species);
  let index = start;
  for (let due = dueOf(source, species); due > 0; due--) {
    if (isCompound()) {
      molecule.become(species);
      molecule.excite(rotational, vibrational);
      molecule.write(index);
    }
    if (!drawEntry(point, velocity)) continue;
    if (locateAnywhere(point[0], point[1], point[2]) == GONE) continue;
    writePosition(index, point[0], point[1], point[2]);
    writeVelocity(index, velocity);
    tallyCrossing(element, like, -weight, velocity);
    const duration = random.uniform() * setting(Setting.TimeStep);
    const reached = DIMENSION > 1 && !isAccelerated() ? glide(index, duration) : UNTRACED;
    setKey(index, reached == UNTRACED ? trace(index, weight, duration) : reached);
    index++;
  }
  return index;
}

/** Writes the particles that are due from `start` on, and returns where they end. */
export function inject(firstSource: i32, endSource: i32, start: i32): i32 {
  let index = start;
  for (let source = firstSource; source < endSource; source++) {
    const first = index;
    let isStarted = false;
    for (let species = 0; species < speciesCount(); species++) {
      if (dueOf(source, species) == 0) continue;
      if (!isStarted) random.start(Purpose.Inject, elementOf(source));
      isStarted = true;
      index = injectSpecies(source, species, index);
    }
    if (AXISYMMETRIC) setFlownWeight(first, index, sourceWeight(source));
  }
  return index;
}
