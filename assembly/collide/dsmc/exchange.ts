/**
 * Which modes of a colliding pair trade energy with its relative motion, and the trade of rotation.
 *
 * In equilibrium the relative energy of collisions has the density E^(3/2 − ω) e^(−E/θ), and each trade
 * is in detailed balance with that. So is a row of them, since the same pair the other way round is as
 * likely and goes through the slots of `layout/collisions.ts` backwards.
 */
import { f32s, toInt } from '../../base/platform';
import { random } from '../../base/random';
import { modeCount, ofSpecies } from '../../gas/species';
import { Pair, ROTATION, Species } from '../../layout/index';
import { speciesAt } from '../../particles/molecule';
import { ofPair, pairOf, raised } from './pair-table';
import { tradeVibration } from './vibration';

/** Larsen and Borgnakke: rotation's share of the energy follows Beta(ζ/2, 5/2 − ω). */
function tradeRotation(index: i32, species: i32, pair: i32, relative: f64): f64 {
  const exponent = 1 / (1.5 + ofPair(pair, Pair.Power));
  let share = 1 - raised(random.uniform(), exponent);
  if (ofSpecies(species, Species.RotationalCapacity) > 1) {
    // Three degrees have the density of two, times the root of the share.
    for (let root = random.uniform(); root * root > share; root = random.uniform()) {
      share = 1 - raised(random.uniform(), exponent);
    }
  }
  const rotation = f32s(ROTATION);
  const energy = relative + rotation[index];
  // BGK can leave a particle of the hybrid with less than none.
  if (energy <= 0) return relative;
  rotation[index] = share * energy;
  return Math.max(energy - rotation[index], 0);
}

function widthOf(species: i32, pair: i32): f64 {
  return modeCount(species) * ofPair(pair, Pair.EachMode) + ofPair(pair, Pair.Rotation);
}

/** `depth` is the point's distance from the molecule's own end of the slots. */
function trade(index: i32, species: i32, pair: i32, depth: f64, relative: f64): f64 {
  const each = ofPair(pair, Pair.EachMode);
  if (depth >= modeCount(species) * each) return tradeRotation(index, species, pair, relative);
  return tradeVibration(index, species, pair, toInt(depth / each), relative);
}

/** Returns the relative energy that is left. `draw` is uniform, and `random` gives the rest. */
export function exchange(a: i32, b: i32, draw: f64, relative: f64): f64 {
  const first = speciesAt(a);
  const second = speciesAt(b);
  const pair = pairOf(first, second);
  const reverse = pairOf(second, first);
  const middle = widthOf(first, pair);
  const end = middle + widthOf(second, reverse);

  const simple = ofPair(pair, Pair.SimpleEither);
  const from = ofPair(pair, Pair.SimpleFrom);
  let point = draw;
  if (draw < from + simple) point += draw < simple ? from : -simple;
  for (; point < end; point += 1) {
    if (point < middle) relative = trade(a, first, pair, point, relative);
    else if (point > middle) relative = trade(b, second, reverse, end - point, relative);
  }
  return relative;
}
