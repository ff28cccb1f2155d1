/** `exchange.ts`, which explains it, for four cells and the trapezoidal rule. */
import { all, choose, isAbove, mad, minus, plus, times } from '../../../base/lanes.simd';
import { newRows } from '../../../base/rows.simd';
import { setting } from '../../../base/settings';
import { counts, MOST_BATCHED_SPECIES, property, runsOf } from '../../../gas/batch/cells.simd';
import { found, lookUpRates, lookUpVibration } from '../../../gas/batch/thermal.simd';
import { ofPair, pairOf, setThetas } from '../../../gas/batch/thermal.simd';
import { speciesCount } from '../../../gas/species';
import { Mode, Run, Setting, Species, Transport } from '../../../layout/index';
import { CLOSE, FAR, MOST_PASSES } from '../exchange';

const gaps = newRows(MOST_BATCHED_SPECIES * Mode.Count);
/** 1 / (1 + a) */
const lags = newRows(MOST_BATCHED_SPECIES * Mode.Count);

function findRates(theta: v128): void {
  setThetas(theta);
  for (let species = 0; species < speciesCount(); species++) {
    let rotation = all(0);
    let vibration = all(0);
    for (let partner = 0; partner < speciesCount(); partner++) {
      const pair = pairOf(species, partner);
      lookUpRates(pair);
      const others = f32x4.pmax(minus(counts[partner], all(1)), all(0));
      const partners = partner == species ? others : counts[partner];
      rotation = mad(times(partners, ofPair(pair, Transport.Rotation)), found[0], rotation);
      vibration = mad(partners, found[1], vibration);
    }
    const run = runsOf(species);
    lookUpVibration(species);
    run[Run.Rate] = rotation;
    run[Run.Rate + 1] = vibration;
    run[Run.Capacity] = property(species, Species.RotationalCapacity);
    run[Run.Capacity + 1] = found[1];
    gaps[2 * species] = minus(times(run[Run.Capacity], theta), run[Run.Energy]);
    gaps[2 * species + 1] = minus(found[0], run[Run.Energy + 1]);
  }
}

/** Newton's step from θ. */
function stepFrom(theta: v128, carried: v128, capacity: v128): v128 {
  findRates(theta);
  const before = all(0.5 * setting(Setting.PreviousTimeStep));
  let lacking = times(capacity, minus(carried, theta));
  let slope = capacity;
  for (let at = 0; at < Mode.Count * speciesCount(); at++) {
    const run = runsOf(at >> 1).from(at & 1);
    const a = times(run[Run.Rate], before);
    lags[at] = f32x4.div(all(1), plus(all(1), a));
    const weight = times(times(counts[at >> 1], a), lags[at]);
    lacking = minus(lacking, times(weight, gaps[at]));
    slope = mad(weight, run[Run.Capacity], slope);
  }
  return f32x4.pmax(f32x4.div(lacking, slope), times(all(-0.75), theta));
}

/** Writes each Run.Change, and returns θ. A lane that is done repeats its last pass. */
export function exchangeEnergies(carried: v128, capacity: v128, usual: v128): v128 {
  let from = choose(isAbove(usual, 0), usual, carried);
  let step = stepFrom(from, carried, capacity);
  const room = times(times(all(FAR * FAR), usual), plus(from, step));
  const isUsual = f32x4.lt(times(times(step, step), capacity), room);
  for (let pass = 1; pass < MOST_PASSES; pass++) {
    const moved = f32x4.div(step, plus(from, step));
    const isOff = f32x4.ge(times(times(moved, moved), capacity), all(CLOSE * CLOSE));
    const goesOn = v128.andnot(isOff, isUsual);
    if (!v128.any_true(goesOn)) break;
    from = choose(goesOn, plus(from, step), from);
    step = stepFrom(from, carried, capacity);
  }
  const both = all(0.5 * (setting(Setting.PreviousTimeStep) + setting(Setting.TimeStep)));
  for (let at = 0; at < Mode.Count * speciesCount(); at++) {
    const run = runsOf(at >> 1).from(at & 1);
    const gap = mad(step, run[Run.Capacity], gaps[at]);
    run[Run.Change] = times(times(times(both, run[Run.Rate]), lags[at]), gap);
  }
  return plus(from, step);
}
