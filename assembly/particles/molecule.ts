/** What one particle of a compound gas carries besides its place and its velocity. */
import { f32s, i32s, newI32s, toInt } from '../base/platform';
import { random } from '../base/random';
import { intSetting, isHybrid } from '../base/settings';
import {
  meanVibration,
  modeCount,
  ofSpecies,
  quantumOf,
  rotates,
  speciesCount,
  vibrates,
} from '../gas/species';
import {
  HIGHEST_LEVEL,
  LEVELS,
  LEVELS_A_WORD,
  Method,
  MOST_MODES,
  ROTATION,
  Setting,
  SPECIES,
  Species,
  VIBRATION,
} from '../layout/index';

export function speciesAt(index: i32): i32 {
  return speciesCount() > 1 ? i32s(SPECIES)[index] : 0;
}

export function internalEnergyAt(index: i32): f64 {
  return (rotates() ? f32s(ROTATION)[index] : 0.0) + (vibrates() ? f32s(VIBRATION)[index] : 0.0);
}

/** Whether internal energies are those of single molecules, rather than means. */
export function isSampled(): bool {
  return intSetting(Setting.Method) == Method.Dsmc;
}

/** Whether the walls and the openings give single molecules' rotation. */
export function isRotationSampled(): bool {
  return isSampled() || isHybrid();
}

const levels = newI32s(MOST_MODES / LEVELS_A_WORD);

/** Left as it is made, it is a molecule of a simple gas. */
export class Molecule {
  species: i32 = 0;
  mass: f64 = 1;
  /** Its thermal speed over √θ. */
  speed: f64 = 1;
  rotation: f64 = 0;
  vibration: f64 = 0;

  become(species: i32): void {
    this.species = species;
    this.mass = ofSpecies(species, Species.Mass);
    this.speed = ofSpecies(species, Species.Speed);
  }

  read(index: i32): void {
    this.become(speciesAt(index));
    if (rotates()) this.rotation = f32s(ROTATION)[index];
    if (vibrates()) this.vibration = f32s(VIBRATION)[index];
    for (let word = 0; word < intSetting(Setting.LevelWords); word++) {
      levels[word] = i32s(LEVELS + word)[index];
    }
  }

  write(index: i32): void {
    if (speciesCount() > 1) i32s(SPECIES)[index] = this.species;
    if (rotates()) f32s(ROTATION)[index] = this.rotation;
    if (vibrates()) f32s(VIBRATION)[index] = this.vibration;
    for (let word = 0; word < intSetting(Setting.LevelWords); word++) {
      i32s(LEVELS + word)[index] = levels[word];
    }
  }

  /** Brings it into equilibrium at these θ. DSMC draws from `random`. */
  excite(rotationalTheta: f64, vibrationalTheta: f64): void {
    const capacity = ofSpecies(this.species, Species.RotationalCapacity);
    const isDrawn = capacity > 0 && isRotationSampled();
    this.rotation = rotationalTheta * (isDrawn ? drawRotation(capacity) : capacity);
    this.vibration = isSampled()
      ? drawLevels(this.species, vibrationalTheta)
      : meanVibration(this.species, vibrationalTheta);
  }
}

/** Gamma(1) or Gamma(3/2). The half is Gamma(1) times the squared cosine of a random angle. */
function drawRotation(capacity: f64): f64 {
  const whole = -Math.log(random.uniform());
  if (capacity == 1) return whole;
  let along = 0.0;
  let square = 1.0;
  while (square >= 1) {
    const across = random.uniform();
    along = random.uniform();
    square = along * along + across * across;
  }
  return whole - (Math.log(square) * along * along) / square;
}

/** Draws each mode's level from Boltzmann's distribution, and returns their energy. */
function drawLevels(species: i32, theta: f64): f64 {
  const modes = modeCount(species);
  let energy = 0.0;
  for (let word = 0; word < intSetting(Setting.LevelWords); word++) levels[word] = 0;
  for (let mode = 0; mode < modes; mode++) {
    const quantum = quantumOf(species, mode);
    let level = toInt((-theta / quantum) * Math.log(random.uniform()));
    if (modes > 1) {
      // The distribution has no memory, so the rest of a division is the one that ends at that level.
      level &= HIGHEST_LEVEL;
      levels[mode >> 2] |= level << (8 * (mode & 3));
    }
    energy += level * quantum;
  }
  return energy;
}

/** The one that is being traced or made. */
export const molecule = new Molecule();
