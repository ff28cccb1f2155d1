/** What a compound gas adds to a cell's sums. */
import { entry } from '../../../base/algebra/system';
import { Vector } from '../../../base/algebra/vector';
import { f64s } from '../../../base/platform';
import { intSetting, setting } from '../../../base/settings';
import { countOf, members, recordOf, speciesOf } from '../../../gas/members';
import { Compound, CompoundSum, Method, Mode, Run, Setting, Table } from '../../../layout/index';
import { addInstant, heatFlux, weighInstant } from '../../../moments/average';
import { ofCompound } from '../../../moments/compound/measure';
import { cellTheta } from '../../../moments/measure';
import { findMembers, ofRun } from '../../../particles/runs';
import { rule } from '../integrators';
import { connectDrifts } from './diffusion';
import { middles, settle } from './network';

const part = new Vector();

/** The enthalpy that the species carry as they diffuse. */
function addDiffusion(cell: i32, isHalfway: bool): void {
  if (isHalfway) {
    connectDrifts(cell, 1);
    settle(3);
  }
  for (let member = 0; member < members.size; member++) {
    part.read(f64s(Table.Runs), recordOf[member] + Run.Drift);
    for (let axis = 0; isHalfway && axis < 3; axis++)
      part.setAlong(axis, middles[entry(axis, member)]);
    const internal = ofRun(member, Run.Carried) + ofRun(member, Run.Carried + 1);
    heatFlux.add(part, ((2.5 * cellTheta(cell) + internal) * countOf[member]) / members.total);
  }
}

/** Completes and adds the instant that has been read, by the `rule` in force, to the record at `to`. */
export function addCompound(cell: i32, to: i32, ofFlux: f64): void {
  const sums = f64s(Table.Sums);
  const isHalfway =
    intSetting(Setting.Method) == Method.Cn &&
    setting(Setting.PreviousTimeStep) > 0 &&
    rule.probability > 0;
  findMembers(cell);
  const share = 1.0 / members.total;
  let internal = 0.0;
  let gained = 0.0;
  for (let member = 0; member < members.size; member++) {
    sums[to + CompoundSum.Species + speciesOf[member]] += countOf[member];
    for (let mode = 0; mode < Mode.Count; mode++) {
      const gain = isHalfway ? 0.5 * countOf[member] * ofRun(member, Run.Change + mode) : 0;
      const energy = countOf[member] * ofRun(member, Run.Energy + mode) + gain;
      sums[to + CompoundSum.Internal + mode] += energy;
      internal += energy;
      gained += gain;
    }
  }
  for (let mode = 0; mode < Mode.Count; mode++) {
    part.read(f64s(Table.Compounds), cell * Compound.Size + Compound.Flux + 3 * mode);
    heatFlux.add(part, ofFlux * share);
  }
  if (members.size > 1) addDiffusion(cell, isHalfway);
  const mass = ofCompound(cell, Compound.Mass);
  weighInstant(members.total / mass, (-gained * share) / 1.5, internal * share);
  addInstant(to, members.total, mass);
  sums[to + CompoundSum.Mass] += mass;
}
