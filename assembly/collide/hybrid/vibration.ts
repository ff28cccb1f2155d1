/**
 * Vibration in the hybrid's DSMC cells. A particle that has been in a BGK cell carries a mean energy, which
 * lies on no level, and a cold cell lacks the energy to round it to one. So vibration stays a mean
 * everywhere. It relaxes at the rate that collisions would give it, and translation pays.
 */
import { Vector } from '../../base/algebra/vector';
import { f32s, f64s } from '../../base/platform';
import { Purpose, random } from '../../base/random';
import { setting } from '../../base/settings';
import { countOf, members, startOf } from '../../gas/members';
import { Mode, Moment, Run, Setting, Table, VIBRATION } from '../../layout/index';
import { cellTheta } from '../../moments/measure';
import { findMembers, ofRun } from '../../particles/runs';
import { LEAST_LEFT } from '../bgk/compound/internal';
import { moveAndScale } from '../bgk/conserve';
import { isDsmcCell } from './choice';

/** A cell that would go a smaller share of the way goes this far, in as many fewer steps. */
const LEAST_SHARE = 0.002;

const velocity = new Vector();

function ofVibration(member: i32, field: Run): f64 {
  return ofRun(member, field + Mode.Vibration);
}

function relaxCell(cell: i32): void {
  findMembers(cell);
  const step = setting(Setting.TimeStep);
  let fastest = 0.0;
  let taken = 0.0;
  for (let member = 0; member < members.size; member++) {
    fastest = Math.max(fastest, step * ofVibration(member, Run.Rate));
    taken += countOf[member] * ofVibration(member, Run.Change);
  }
  random.start(Purpose.Relax, cell);
  if (random.uniform() * LEAST_SHARE >= fastest) return;
  const thermal = 1.5 * members.total * cellTheta(cell);
  let repeats = Math.max(1, LEAST_SHARE / fastest);
  if (repeats * taken > (1 - LEAST_LEFT) * thermal) repeats = ((1 - LEAST_LEFT) * thermal) / taken;

  const energies = f32s(VIBRATION);
  for (let member = 0; member < members.size; member++) {
    const lost = Math.min(1, repeats * step * ofVibration(member, Run.Rate));
    const gained =
      lost * ofVibration(member, Run.Energy) + repeats * ofVibration(member, Run.Change);
    for (let index = startOf[member]; index < startOf[member] + countOf[member]; index++) {
      energies[index] = (1 - lost) * energies[index] + gained;
    }
  }
  velocity.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  const scale = Math.sqrt(1 - (repeats * taken) / thermal);
  moveAndScale(startOf[0], members.total, velocity, velocity, scale);
}

/** It comes before the collisions, while the cells' moments still hold. */
export function relaxVibration(firstCell: i32, endCell: i32): void {
  for (let cell = firstCell; cell < endCell; cell++) {
    const isWarm = f64s(Table.Moments)[cell * Moment.Size + Moment.Rate] > 0;
    if (isWarm && isDsmcCell(cell)) relaxCell(cell);
  }
}
