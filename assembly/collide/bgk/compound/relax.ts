/**
 * BGK relaxation of molecules and mixtures. Internal energies, drifts and the species' temperatures
 * each get their own factor. The particles are drawn as in a simple gas, and then fitted to those.
 */
import { f64s, toInt } from '../../../base/platform';
import { members } from '../../../gas/members';
import { Compound, Mode, Moment, Table } from '../../../layout/index';
import { ofCompound, thermalCount } from '../../../moments/compound/measure';
import { findSlopes } from '../../../moments/gradients';
import { cellTheta } from '../../../moments/measure';
import { findMembers, hasMode } from '../../../particles/runs';
import { rule } from '../integrators';
import { addFluctuation, fullness } from '../matched/fluctuation';
import { isMatched, passesFor, stable } from '../matched/sampler';
import { findSteeperSlopes } from '../matched/slopes';
import { fluxWithin, stressWithin } from '../matched/within';
import { aims } from './aims';
import { allowForDrifts } from './between';
import { drawByRejection, drawNearAims } from './draw';
import { fitDraws, goal, isLarge, scaleDraws, setGoal, within } from './fit';
import { planChanges, relaxMode } from './internal';
import { findPlaces } from './places';
import { chooseRepeats } from './rest';
import { relaxSpecies } from './species';

/** The redrawn particles give up the energy that the internal modes take, down to this share of θ. */
const LEAST_WARMING = 0.2;

/** Aims for the cell's stress and heat flux times these factors. */
export function aimForMoments(cell: i32, ofStress: f64, ofFlux: f64): void {
  aims.stress.read(f64s(Table.Moments), cell * Moment.Size + Moment.Covariance);
  aims.stress.removeTrace();
  aims.stress.scale(ofStress);
  aims.heatFlux.read(f64s(Table.Moments), cell * Moment.Size + Moment.HeatFlux);
  aims.heatFlux.scale(ofFlux);
}

/** As `redrawMatched` does, where the heat flux of light species scatters more. */
function aimMatched(cell: i32, full: f64): void {
  const share = 1.0 / members.total;
  const theta = aims.square * share * (1.0 / 3);
  const ofStress = stable(stressWithin(rule.stress, share), rule.stress);
  const ofFlux = stable(fluxWithin(rule.heatFlux, ofStress, share), rule.heatFlux);
  const spread = Math.sqrt(ofCompound(cell, Compound.Mobility));
  aimForMoments(cell, ofStress, ofFlux / spread);
  addFluctuation(aims.stress, ofStress, aims.heatFlux, ofFlux, theta, members.total, full);
  aims.heatFlux.scale(spread);
}

/** Only the heat flux of translation needs passes: those of the internal modes come out exact. */
export function passesOf(cell: i32, fluxFactor: f64, share: f64): i32 {
  return passesFor(fluxFactor, share * ofCompound(cell, Compound.Translational));
}

/** By the `rule` in force. The cell's random streams have been started. */
export function relaxCompound(cell: i32, shifted: bool): void {
  const repeats = chooseRepeats(
    cell,
    toInt(f64s(Table.Moments)[cell * Moment.Size + Moment.Count]),
  );
  if (repeats == 0) return;
  findMembers(cell);
  const share = 1.0 / members.total;
  const theta = ofCompound(cell, Compound.Theta);
  const before = 3 * members.total * cellTheta(cell);
  aims.square = planChanges(before, repeats);
  const perSquare = 1.0 / (3 * thermalCount());
  const after = aims.square * perSquare;

  const matches = isMatched(members.total - members.size + 1);
  const full = matches ? fullness(cell, cellTheta(cell)) : 0;
  if (matches) findSteeperSlopes(cell, theta, share, full);
  else findSlopes(cell, theta);
  findPlaces();
  relaxSpecies(cell, after, repeats);

  let fluxFactor = 1 - rule.probability * (1 - rule.heatFlux);
  let isFitted = false;
  if (matches) aimMatched(cell, full);
  if (matches && setGoal()) {
    drawNearAims(cell, after / theta, shifted, false);
    isFitted = fitDraws(cell, passesOf(cell, fluxFactor, share));
    fluxFactor = stable(stressWithin(fluxFactor, share), fluxFactor);
  } else {
    if (members.size > 1) allowForDrifts();
    const redrawn = perSquare * (before + (aims.square - before) / rule.probability);
    drawByRejection(cell, Math.max(LEAST_WARMING, redrawn / theta), shifted);
  }
  if (!isFitted && !scaleDraws(cell)) return;
  const hasFlux = isFitted || (isLarge() && goal.factor.factor(within));
  for (let mode = 0; mode < Mode.Count; mode++) {
    if (hasMode(mode)) relaxMode(cell, mode, repeats, hasFlux, fluxFactor);
  }
}
