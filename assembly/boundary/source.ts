/** A source's record, with its `Share` of each species, and what the case says of the gas outside. */
import { Vector } from '../base/algebra/vector';
import { f64s, i32s, toInt } from '../base/platform';
import { intSetting } from '../base/settings';
import { ofSpecies } from '../gas/species';
import { planeOf } from '../geometry/element';
// prettier-ignore
import {
  Boundary, CrossedShare, Crossing, Plane, Setting, Share, Source, Species, Table,
  TALLY_RESOLUTION,
} from '../layout/index';
import { fluxWeight } from '../particles/weights';
import { conditionAt } from './impact';
import { crossingOf } from './tally';

export function shareCount(): i32 {
  return intSetting(Setting.ShareCount);
}

function recordOf(source: i32): i32 {
  return source * (Source.Size + Share.Size * shareCount());
}

export function ofSource(source: i32, which: Source): f64 {
  return f64s(Table.Sources)[recordOf(source) + which];
}

export function setSource(source: i32, which: Source, value: f64): void {
  f64s(Table.Sources)[recordOf(source) + which] = value;
}

export function readDrift(source: i32, velocity: Vector): void {
  velocity.read(f64s(Table.Sources), recordOf(source) + Source.Velocity);
}

export function writeDrift(source: i32, velocity: Vector): void {
  velocity.write(f64s(Table.Sources), recordOf(source) + Source.Velocity);
}

export function ofShare(source: i32, species: i32, which: Share): f64 {
  return f64s(Table.Sources)[recordOf(source) + Source.Size + Share.Size * species + which];
}

export function setShare(source: i32, species: i32, which: Share, value: f64): void {
  f64s(Table.Sources)[recordOf(source) + Source.Size + Share.Size * species + which] = value;
}

export function elementOf(source: i32): i32 {
  return toInt(ofSource(source, Source.Element));
}

export function outside(source: i32, which: Boundary): f64 {
  return conditionAt(elementOf(source), which);
}

export function suppliedShare(source: i32, species: i32, which: Share): f64 {
  const surface = i32s(Table.Owner)[elementOf(source)];
  return f64s(Table.Supplies)[(surface * shareCount() + species) * Share.Size + which];
}

export function sourceWeight(source: i32): f64 {
  return fluxWeight(toInt(ofSource(source, Source.Cell)));
}

export function faceOf(source: i32): i32 {
  return toInt(ofSource(source, Source.Face));
}

export function normalAxis(source: i32): i32 {
  return faceOf(source) >> 1;
}

export function outwardSign(source: i32): f64 {
  return faceOf(source) & 1 ? 1.0 : -1.0;
}

/** Its unit normal, into the gas. */
export function readInward(source: i32, inward: Vector): void {
  inward.set(0, 0, 0);
  if (faceOf(source) >= 0) inward.setAlong(normalAxis(source), -outwardSign(source));
  else inward.read(f64s(Table.Planes), planeOf(elementOf(source)) + Plane.Normal);
}

/** The mole fraction that it emits. A buffer that has given out more of a species than it held has none. */
export function fractionOf(source: i32, species: i32): f64 {
  if (shareCount() < 2) return 1;
  let sum = 0.0;
  for (let s = 0; s < shareCount(); s++) sum += Math.max(0, ofShare(source, s, Share.Fraction));
  return Math.max(0, ofShare(source, species, Share.Fraction)) / sum;
}

/** The mean of a property of the species over its molecules. */
function meanOver(source: i32, property: Species): f64 {
  let sum = 0.0;
  let molecules = 0.0;
  for (let species = 0; species < shareCount(); species++) {
    const fraction = Math.max(0, ofShare(source, species, Share.Fraction));
    sum += fraction * ofSpecies(species, property);
    molecules += fraction;
  }
  return sum / molecules;
}

export function meanMass(source: i32): f64 {
  return shareCount() < 2 ? 1.0 : meanOver(source, Species.Mass);
}

/** At constant pressure, over k. Vibration is too slow to follow the gas through an opening. */
export function heatCapacity(source: i32): f64 {
  return shareCount() == 0 ? 2.5 : 2.5 + meanOver(source, Species.RotationalCapacity);
}

/** A sum of this step. */
export function crossed(source: i32, field: Crossing): f64 {
  return f64s(Table.Crossings)[crossingOf(elementOf(source)) + field] / TALLY_RESOLUTION;
}

export function crossedShare(source: i32, species: i32, field: CrossedShare): f64 {
  return crossed(source, Crossing.Shares + CrossedShare.Size * species + field);
}

export function clearCrossing(source: i32): void {
  const element = elementOf(source);
  const end = crossingOf(element + 1);
  for (let at = crossingOf(element); at < end; at++) f64s(Table.Crossings)[at] = 0;
}
