/**
 * The exchange between translation and the members' internal energies. With a = λ Δt₀/2, the energy
 * of f is e = (ẽ + a e(θ)) / (1 + a), and the total energy decides θ.
 *
 * The rate of vibration may go as θ⁵ or faster. Taken at a cell's noisy θ, it would favour the hot instants,
 * and leave vibration too hot by about 1.7/N. So where the cell has a moving average of θ, and the instant is
 * within its noise of that, the rates are those of the average and e(θ) is the tangent there.
 */
import { newF64s } from '../../base/platform';
import { intSetting, setting } from '../../base/settings';
import { countOf, members, speciesOf } from '../../gas/members';
import { ofSpecies } from '../../gas/species';
import { ofPair, pairOf, setTheta, thermal, vibrationalEnergy } from '../../gas/thermal';
import {
  Method,
  Mode,
  MOST_SPECIES,
  Run,
  Setting,
  Species,
  Thermal,
  Transport,
} from '../../layout/index';
import { ofRun, setRun } from '../../particles/runs';

export const MOST_PASSES = 12;

/** A pass that moves θ by less than this share of its noise is the last. */
export const CLOSE = 0.2;

/** Further than this many times its noise from the moving average, θ has really changed. */
export const FAR = 6.0;

/** For each member and mode: e(θ) − ẽ; and the share of that by which e differs from ẽ. */
const gaps = newF64s(MOST_SPECIES * Mode.Count);
const shares = newF64s(MOST_SPECIES * Mode.Count);

/** Writes the members' rates and capacities at this θ. Returns their whole heat capacity. */
function findRates(theta: f64): f64 {
  let whole = 0.0;
  setTheta(theta);
  for (let member = 0; member < members.size; member++) {
    let rotation = 0.0;
    let vibration = 0.0;
    for (let partner = 0; partner < members.size; partner++) {
      const pair = pairOf(member, partner);
      // As in DSMC, a particle is not its own partner.
      const partners = countOf[partner] - (partner == member ? 1 : 0);
      rotation += partners * ofPair(pair, Transport.Rotation) * thermal(pair, Thermal.Collision);
      vibration += partners * thermal(pair, Thermal.Vibration);
    }
    const own = pairOf(member, member);
    const ofRotation = ofSpecies(speciesOf[member], Species.RotationalCapacity);
    const ofVibration = thermal(own, Thermal.VibrationalCapacity);
    setRun(member, Run.Rate, members.density * rotation);
    setRun(member, Run.Rate + 1, members.density * vibration);
    setRun(member, Run.Capacity, ofRotation);
    setRun(member, Run.Capacity + 1, ofVibration);
    gaps[2 * member] = ofRotation * theta - ofRun(member, Run.Energy);
    gaps[2 * member + 1] = vibrationalEnergy(own) - ofRun(member, Run.Energy + 1);
    whole += countOf[member] * (ofRotation + ofVibration);
  }
  return whole;
}

/** First-order splitting takes the a that is exact where all modes have one rate. */
function splitStep(rate: f64, speedUp: f64): f64 {
  return Math.expm1(Math.min(30, rate * speedUp * setting(Setting.TimeStep))) / speedUp;
}

/**
 * Writes each member's Run.Change, and returns θ.
 *
 * @param carried The θ that the particles show.
 * @param capacity That of their translation.
 * @param usual The moving average of θ, or 0.
 */
export function exchangeEnergies(carried: f64, capacity: f64, usual: f64): f64 {
  const isSplit = intSetting(Setting.Method) != Method.Cn;
  const before = 0.5 * setting(Setting.PreviousTimeStep);
  let theta = usual > 0 ? usual : carried;
  let step = 0.0;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const speedUp = 1 + findRates(theta) / capacity;
    let excess = capacity * (theta - carried);
    let slope = capacity;
    for (let at = 0; at < Mode.Count * members.size; at++) {
      const member = at >> 1;
      const rate = ofRun(member, Run.Rate + (at & 1));
      const a = isSplit ? splitStep(rate, speedUp) : rate * before;
      shares[at] = a / (1 + a);
      excess += countOf[member] * shares[at] * gaps[at];
      slope += countOf[member] * shares[at] * ofRun(member, Run.Capacity + (at & 1));
    }
    step = Math.max(-excess / slope, -0.75 * theta);
    theta += step;
    if (pass == 0 && step * step * capacity < FAR * FAR * usual * theta) break;
    if (step * step * capacity < CLOSE * CLOSE * theta * theta) break;
  }

  const both = before + 0.5 * setting(Setting.TimeStep);
  for (let at = 0; at < Mode.Count * members.size; at++) {
    const member = at >> 1;
    const gap = gaps[at] + step * ofRun(member, Run.Capacity + (at & 1));
    const ofGap = isSplit
      ? shares[at]
      : both * ofRun(member, Run.Rate + (at & 1)) * (1 - shares[at]);
    setRun(member, Run.Change + (at & 1), ofGap * gap);
  }
  return isSplit ? carried : theta;
}
