/**
 * Gas that enters through openings: the flux of a drifting Maxwellian. With s its inward speed
 * in units of √θ, the normal speeds v have the density v exp(−(v − s)²/2).
 */
import { Vector } from '../base/algebra/vector';
import { f64s, I32s, newF32s, toInt } from '../base/platform';
import { drawGaussians } from '../base/quantiles';
import { Purpose, random } from '../base/random';
import { setting } from '../base/settings';
import { erf } from '../base/special';
import { ofSpecies, speciesCount } from '../gas/species';
import {
  Boundary,
  BoundaryKind,
  Due,
  Setting,
  Share,
  Source,
  Species,
  Table,
} from '../layout/index';
import { drawOnBody, drawOnFace } from './entry';
// prettier-ignore
import {
  elementOf, faceOf, fractionOf, ofShare, ofSource, outside, readDrift, readInward, sourceWeight,
} from './source';

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** Particles through a source in a step. */
const FEWEST_STEADIED = 8.0;

const GOLDEN = 0.6180339887498949;

/** Of the source and the species that are being drawn. `inward` and `drift` are that source's too. */
class Entering {
  element: i32 = 0;
  face: i32 = 0;
  thermalSpeed: f64 = 0;
  ratio: f64 = 0;
}

const entering = new Entering();
const gaussians = newF32s(4);
const inward = new Vector();
const drift = new Vector();

function inwardSpeedRatio(source: i32, thermalSpeed: f64): f64 {
  readInward(source, inward);
  readDrift(source, drift);
  return drift.dot(inward) / thermalSpeed;
}

/** The flux of a species over its density and its thermal speed. */
export function meanInwardSpeed(source: i32, thermalSpeed: f64): f64 {
  const s = inwardSpeedRatio(source, thermalSpeed);
  return Math.max(0, Math.exp(-0.5 * s * s) / ROOT_TWO_PI + 0.5 * s * (1 + erf(s / Math.SQRT2)));
}

/**
 * An ideal gas arrives in Poisson's numbers. Steadier ones are quieter, but like particles then meet
 * too seldom, and a stream of ten to a cell gains 1 % in pressure. So only many are steadied.
 */
function drawCount(mean: f64, none: f64): f64 {
  let chance = random.uniform();
  if (mean >= FEWEST_STEADIED) return Math.floor(mean + chance);
  let count = 0.0;
  for (let term = none; chance > term && term > 0; term *= mean / count) {
    chance -= term;
    count += 1;
  }
  return count;
}

/** The molecules of a species that come in from outside during a step. */
function arriving(source: i32, species: i32): f64 {
  const theta = ofSource(source, Source.Theta);
  const thermalSpeed = Math.sqrt(theta) * ofSpecies(species, Species.Speed);
  // Whatever its temperature has become, the gas outside keeps its pressure.
  const density =
    outside(source, Boundary.NumberDensity) * (outside(source, Boundary.Theta) / theta);
  const flux = density * thermalSpeed * meanInwardSpeed(source, thermalSpeed);
  const all = flux * ofSource(source, Source.Area) * setting(Setting.TimeStep);
  return all * fractionOf(source, species);
}

function dueAt(source: i32, species: i32): i32 {
  return (source * speciesCount() + species) * Due.Size;
}

function countSpecies(source: i32, species: i32): f64 {
  const dues = f64s(Table.Dues);
  const at = dueAt(source, species);
  if (dues[at + Due.Lasting] == 0) {
    const weight = setting(Setting.Weight) * sourceWeight(source);
    const kind = outside(source, Boundary.Kind);
    if (kind == BoundaryKind.MassFlow) {
      // Each element rounds in its own way, or a slow inlet's would all pay in the same step.
      const phase = GOLDEN * (elementOf(source) + 1) + Math.SQRT2 * species;
      const owed = ofShare(source, species, Share.Owed) / weight;
      return Math.max(0, Math.floor(owed + phase - Math.floor(phase)));
    }
    dues[at + Due.Mean] = arriving(source, species) / weight;
    dues[at + Due.None] = Math.exp(-dues[at + Due.Mean]);
    if (kind == BoundaryKind.Inflow) dues[at + Due.Lasting] = 1 + elementOf(source);
  }
  return drawCount(dues[at + Due.Mean], dues[at + Due.None]);
}

/** Draws how many particles each source injects in this step, and returns their sum. */
export function countInjected(firstSource: i32, endSource: i32): f64 {
  const dues = f64s(Table.Dues);
  let total = 0.0;
  for (let source = firstSource; source < endSource; source++) {
    const lasting = toInt(dues[dueAt(source, 0) + Due.Lasting]);
    random.start(Purpose.CountInjected, lasting > 0 ? lasting - 1 : elementOf(source));
    for (let species = 0; species < speciesCount(); species++) {
      const due = countSpecies(source, species);
      dues[dueAt(source, species) + Due.Count] = due;
      total += due;
    }
  }
  return total;
}

export function dueOf(source: i32, species: i32): i32 {
  return toInt(f64s(Table.Dues)[dueAt(source, species) + Due.Count]);
}

/**
 * By rejection. With z = v − s, the density is (z + s) exp(−z²/2) for z > −s. It leaves the last three
 * of `gaussians` unused.
 */
function drawNormalSpeed(s: f64): f64 {
  drawGaussians(random, gaussians, 4);
  while (s <= 0) {
    // From the tail of z exp(−z²/2).
    const z = Math.sqrt(s * s - 2 * Math.log(random.uniform()));
    if (random.uniform() * z < z + s) return z + s;
  }
  // From z exp(−z²/2) where z > 0, plus s exp(−z²/2).
  while (random.uniform() * (1 + s * ROOT_TWO_PI) >= 1) {
    if (random.uniform() * s < s + gaussians[0]) return s + gaussians[0];
    drawGaussians(random, gaussians, 4);
  }
  return s + Math.sqrt(-2 * Math.log(random.uniform()));
}

/** Makes ready to draw one species' entries through a source. */
export function openSource(source: i32, species: i32): void {
  entering.element = elementOf(source);
  entering.face = faceOf(source);
  entering.thermalSpeed =
    Math.sqrt(ofSource(source, Source.Theta)) * ofSpecies(species, Species.Speed);
  entering.ratio = inwardSpeedRatio(source, entering.thermalSpeed);
}

/** Draws where on the lattice a molecule enters, and its velocity. False if it is to be dropped. */
export function drawEntry(point: I32s, velocity: Vector): bool {
  if (entering.face >= 0) drawOnFace(entering.element, entering.face, point);
  else if (!drawOnBody(entering.element, inward, point)) return false;
  const thermalSpeed = entering.thermalSpeed;
  const speed = thermalSpeed * drawNormalSpeed(entering.ratio);
  velocity.set(gaussians[1], gaussians[2], gaussians[3]);
  velocity.scale(thermalSpeed);
  velocity.add(drift, 1);
  velocity.add(inward, -velocity.dot(inward));
  velocity.add(inward, speed);
  return true;
}
