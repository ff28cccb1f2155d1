/** The moments of a cell of a compound gas, species by species, and the rates at which they relax. */
import { Vector } from '../../base/algebra/vector';
import { f64s } from '../../base/platform';
import { isWeighted, setting } from '../../base/settings';
import { countOf, massOf, members, recordOf, speciesOf, startOf } from '../../gas/members';
import { ofSpecies } from '../../gas/species';
import { setTheta } from '../../gas/thermal';
import { countMeetings, heatFluxRate, stressRate } from '../../gas/transport';
import { Compound, Mode, Moment, Run, Setting, Species, Table } from '../../layout/index';
import { readVelocity } from '../../particles/access';
import { isSampled } from '../../particles/molecule';
import { energiesOf, findMembers, hasMode, ofRun, setRun } from '../../particles/runs';
import { usualTheta } from '../moving-average';
import { powers, sample } from '../sample';
import { sumParticles } from '../sums.simd';
import { sumEnergies } from './energy.simd';
import { exchangeEnergies } from './exchange';
import { pool } from './pool';

/** A cell with fewer particles does not start with exact moments. */
export const FEWEST_EXACT = 4;

const origin = new Vector();
const first = new Vector();
const drift = new Vector();
const flux = new Vector();

export function ofCompound(cell: i32, field: Compound): f64 {
  return f64s(Table.Compounds)[cell * Compound.Size + field];
}

export function setCompound(cell: i32, field: Compound, value: f64): void {
  f64s(Table.Compounds)[cell * Compound.Size + field] = value;
}

/** Leaves the member's moments in `sample`, with its mean taken from `from`. */
export function sampleRun(member: i32, from: Vector): void {
  sumParticles(startOf[member], countOf[member]);
  sample.measure(countOf[member]);
  readVelocity(startOf[member], first);
  sample.mean.add(first, 1);
  sample.mean.add(from, -1);
}

/** Returns Σ e, and sets `out` to Σ e c, with c about the member's mean velocity. */
export function measureEnergy(member: i32, mode: Mode, mean: Vector, out: Vector): f64 {
  sumEnergies(energiesOf(mode), startOf[member], countOf[member]);
  readVelocity(startOf[member], first);
  first.add(mean, -1);
  out.read(powers, 0);
  out.add(first, powers[3]);
  return powers[3];
}

/** Rotation has one temperature for all, which a lone molecule's drift must not hide. */
function poolRotation(cell: i32): void {
  let energy = 0.0;
  let capacity = 0.0;
  for (let member = 0; member < members.size; member++) {
    energy += countOf[member] * ofRun(member, Run.Energy);
    capacity += countOf[member] * ofSpecies(speciesOf[member], Species.RotationalCapacity);
  }
  if (capacity == 0) return;
  const theta = energy / capacity;
  for (let member = 0; member < members.size; member++) {
    const carried = theta * ofSpecies(speciesOf[member], Species.RotationalCapacity);
    setRun(member, Run.Carried, carried);
    drift.read(f64s(Table.Runs), recordOf[member] + Run.Drift);
    const excess = countOf[member] * (ofRun(member, Run.Energy) - carried);
    drift.addTo(f64s(Table.Compounds), cell * Compound.Size + Compound.Flux, excess);
  }
}

function measureMode(cell: i32, member: i32, mode: Mode): void {
  const compounds = f64s(Table.Compounds);
  const at = cell * Compound.Size;
  const sum = measureEnergy(member, mode, drift, flux);
  const mean = sum / countOf[member];
  setRun(member, Run.Energy + mode, mean);
  setRun(member, Run.Carried + mode, mean);
  flux.addTo(compounds, at + Compound.Flux + 3 * mode, 1);
  if (sum > 0) compounds[at + Compound.Conductance + mode] += sum / massOf[member];
}

/** Writes the cell's moments, and sets `velocity` to its mean. */
export function measureRuns(cell: i32, velocity: Vector): void {
  const moments = f64s(Table.Moments);
  const runs = f64s(Table.Runs);
  findMembers(cell);
  for (let field = 0; field < Compound.Size; field++) setCompound(cell, field, 0);
  readVelocity(startOf[0], origin);
  pool.clear();
  let mobility = 0.0;
  for (let member = 0; member < members.size; member++) {
    sampleRun(member, origin);
    pool.add(sample, countOf[member], massOf[member]);
    mobility += countOf[member] / massOf[member];
    sample.mean.write(runs, recordOf[member] + Run.Drift);
    setRun(member, Run.Square, countOf[member] * massOf[member] * sample.covariance.trace());
    setRun(member, Run.Change, 0);
    setRun(member, Run.Change + 1, 0);
    drift.copy(origin);
    drift.add(sample.mean, 1);
    for (let mode = 0; mode < Mode.Count; mode++) {
      if (hasMode(mode)) measureMode(cell, member, mode);
    }
  }
  pool.finish(members.total);
  for (let member = 0; member < members.size; member++) {
    pool.mean.addTo(runs, recordOf[member] + Run.Drift, -1);
  }
  if (members.size > 1 && hasMode(Mode.Rotation)) poolRotation(cell);
  velocity.copy(origin);
  velocity.add(pool.mean, 1);
  velocity.write(moments, cell * Moment.Size + Moment.Velocity);
  pool.covariance.write(moments, cell * Moment.Size + Moment.Covariance);
  pool.heatFlux.write(moments, cell * Moment.Size + Moment.HeatFlux);
  setCompound(cell, Compound.Mass, pool.mass);
  setCompound(cell, Compound.Mobility, mobility / members.total);
}

/** The particles that share the cell's thermal energy. Only at the start has its mean none of it. */
export function thermalCount(): i32 {
  const isExact = setting(Setting.PreviousTimeStep) == 0 && members.total >= FEWEST_EXACT;
  return isExact ? members.total : members.total - 1;
}

/** For the cell just measured, whose particles show this θ. Returns p/μ; for DSMC, only if needed. */
export function findRates(cell: i32, shown: f64): f64 {
  if (isSampled() && !isWeighted()) return 0;
  let theta = (shown * members.total) / thermalCount();
  const isNoisyStart = setting(Setting.PreviousTimeStep) == 0 && members.total < FEWEST_EXACT;
  const exchanges = hasMode(Mode.Rotation) || hasMode(Mode.Vibration);
  if (exchanges && !isSampled() && !isNoisyStart)
    theta = exchangeEnergies(theta, 1.5 * thermalCount(), usualTheta(cell));
  setTheta(theta);
  countMeetings();
  const rate = stressRate();
  setCompound(cell, Compound.Theta, theta);
  setCompound(cell, Compound.Prandtl, heatFluxRate(cell, theta) / rate);
  return rate;
}
