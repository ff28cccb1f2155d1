/** What a range of cells holds in all, for the history. */
import { Vector } from '../base/algebra/vector';
import { F64s, f64s } from '../base/platform';
import { hasOwnWeights, intSetting } from '../base/settings';
import { countOf, members } from '../gas/members';
import { isCompound } from '../gas/species';
import { Compound, Moment, Run, Setting, Table, Total } from '../layout/index';
import { findMembers, ofRun } from '../particles/runs';
import { remainderOf } from '../particles/weights';
import { ofCompound } from './compound/measure';
import { cellTheta } from './measure';

const velocity = new Vector();

/** Unless the gas is isolated, it may never get the remainder's momentum and energy. */
function addRemainder(cell: i32, totals: F64s): void {
  const end = intSetting(Setting.IsIsolated) != 0 ? Total.Size : Total.Mass + 1;
  for (let at = 0; at < end; at++) totals[at] += f64s(Table.Remainders)[remainderOf(cell) + at];
}

function addCompound(cell: i32, totals: F64s): void {
  const weight = f64s(Table.RelativeWeight)[cell];
  const mass = weight * ofCompound(cell, Compound.Mass);
  findMembers(cell);
  let thermal = 1.5 * members.total * cellTheta(cell);
  for (let member = 0; member < members.size; member++) {
    thermal += countOf[member] * (ofRun(member, Run.Energy) + ofRun(member, Run.Energy + 1));
  }
  totals[Total.Mass] += mass;
  velocity.addTo(totals, Total.Momentum, mass);
  totals[Total.Energy] += 0.5 * mass * velocity.dot(velocity) + weight * thermal;
}

/** Fills in Table.Totals. */
export function total(firstCell: i32, endCell: i32): void {
  const moments = f64s(Table.Moments);
  const totals = f64s(Table.Totals);
  for (let at = 0; at < Total.Size; at++) totals[at] = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    if (hasOwnWeights()) addRemainder(cell, totals);
    const weight = moments[cell * Moment.Size + Moment.Count] * f64s(Table.RelativeWeight)[cell];
    if (weight == 0) continue;
    velocity.read(moments, cell * Moment.Size + Moment.Velocity);
    if (isCompound()) {
      addCompound(cell, totals);
      continue;
    }
    const energy = 0.5 * (velocity.dot(velocity) + 3 * cellTheta(cell));
    totals[Total.Mass] += weight;
    velocity.addTo(totals, Total.Momentum, weight);
    totals[Total.Energy] += weight * energy;
  }
}
