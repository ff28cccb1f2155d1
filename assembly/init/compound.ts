/** The start of a compound gas, from Table.Starts. */
import { f32s, f64s, i32s } from '../base/platform';
import { Purpose, random } from '../base/random';
import { isHybrid } from '../base/settings';
import { aims, drawsOf, drifts, FEWEST_THERMAL, warmths } from '../collide/bgk/compound/aims';
import { drawNearAims } from '../collide/bgk/compound/draw';
import { driftAsDrawn, fitDraws, goal, scaleDraws, setGoal } from '../collide/bgk/compound/fit';
import { aimForMoments } from '../collide/bgk/compound/relax';
import { writeDrawn } from '../collide/bgk/conserve';
import { STARTING_PASSES } from '../collide/bgk/matched/sampler';
import { countOf, members, speciesOf, startOf } from '../gas/members';
import { ofSpecies, speciesCount } from '../gas/species';
import { ROTATION, SPECIES, Species, Start, Table } from '../layout/index';
import { FEWEST_EXACT } from '../moments/compound/measure';
import { cellTheta } from '../moments/measure';
import { molecule } from '../particles/molecule';
import { findMembers } from '../particles/runs';

function ofStart(cell: i32, field: Start): f64 {
  return f64s(Table.Starts)[cell * (Start.Fractions + speciesCount()) + field];
}

/** Each species gets its share of these particles, rounded up or down by chance. */
export function chooseSpecies(cell: i32, start: i32, end: i32): void {
  const offset = random.uniform();
  let species = 0;
  let reached = ofStart(cell, Start.Fractions);
  for (let index = start; index < end; index++) {
    while (reached * (end - start) < index - start + offset && species + 1 < speciesCount()) {
      reached += ofStart(cell, Start.Fractions + ++species);
    }
    i32s(SPECIES)[index] = species;
  }
}

/** A long first step would multiply the noise in the mean of these draws. */
function fitRotation(cell: i32, member: i32): void {
  const capacity = ofSpecies(speciesOf[member], Species.RotationalCapacity);
  if (capacity == 0) return;
  const energies = f32s(ROTATION);
  const end = startOf[member] + countOf[member];
  let sum = 0.0;
  for (let index = startOf[member]; index < end; index++) sum += energies[index];
  if (sum == 0) return;
  const scale = (countOf[member] * capacity * ofStart(cell, Start.RotationalTheta)) / sum;
  for (let index = startOf[member]; index < end; index++) energies[index] *= scale;
}

function exciteAll(cell: i32): void {
  random.start(Purpose.Collide, cell);
  for (let member = 0; member < members.size; member++) {
    molecule.become(speciesOf[member]);
    for (let index = startOf[member]; index < startOf[member] + countOf[member]; index++) {
      molecule.excite(ofStart(cell, Start.RotationalTheta), ofStart(cell, Start.VibrationalTheta));
      molecule.write(index);
    }
    if (isHybrid()) fitRotation(cell, member);
  }
}

/** As `drawExactly`. A species with few particles keeps the drift of a random sample. */
export function thermalizeCompound(cell: i32): void {
  findMembers(cell);
  exciteAll(cell);
  for (let member = 0; member < members.size; member++) warmths[member] = 1;
  for (let at = 0; at < 3 * members.size; at++) drifts[at] = 0;
  aimForMoments(cell, 1, 1);
  aims.square = 3 * members.total * cellTheta(cell);
  goal.theta = cellTheta(cell);
  goal.factor.setIdentity(Math.sqrt(goal.theta));
  drawNearAims(cell, 1, false, true);
  for (let member = 0; member < members.size; member++) {
    writeDrawn(drawsOf(member), cell, startOf[member], countOf[member]);
  }
  if (members.total < FEWEST_EXACT) return;
  driftAsDrawn(FEWEST_THERMAL);
  if (!setGoal() || !fitDraws(cell, STARTING_PASSES)) scaleDraws(cell);
}
