/**
 * `relax.ts` for small cells that `cn` redraws whole. They wait until there are four, and then share
 * their algebra, a cell to a lane. No lane reads another. A cell that cannot be fitted is left as it
 * was, and relaxes alone.
 */
import { tensorsAt } from '../../../../base/algebra/tensor.simd';
import { startLanes } from '../../../../base/draws.simd';
import { all, minus, setRow, times } from '../../../../base/lanes.simd';
import { newF32s, newI32s } from '../../../../base/platform';
import { Purpose } from '../../../../base/random';
import { cells, compounds, moments, MOST_BATCHED_SPECIES } from '../../../../gas/batch/cells.simd';
import { readRecords, setCell, totals } from '../../../../gas/batch/cells.simd';
import { hasEnergy, rotates, speciesCount, vibrates } from '../../../../gas/species';
import { Compound, LANES, Local, Mode, Moment } from '../../../../layout/index';
import { isMeasuredInFours } from '../../../../moments/compound/batch/measure.simd';
import { sumModes } from '../../../../moments/compound/batch/sums.simd';
import { ofCompound } from '../../../../moments/compound/measure';
import { cellTheta } from '../../../../moments/measure';
import { Power } from '../../../../moments/sample';
import { sumFewDrawn } from '../../../../moments/sums.simd';
import { memberCount } from '../../../../particles/runs';
import { findRule, rule } from '../../integrators';
import { localize } from '../../localize.simd';
import { MOST_BATCHED } from '../../limits';
import { fullness } from '../../matched/fluctuation';
import { Change, changes } from '../../matched/fluctuation.simd';
import { isMatched, stable } from '../../matched/sampler';
import { findSteeperSlopes } from '../../matched/slopes';
import { fluxWithin, stressWithin } from '../../matched/within';
import { transform, transformDrawn } from '../../transform.simd';
import { passesOf, relaxCompound } from '../relax';
import { aims, Own, ownOf, Ruled, ruled } from './aims.simd';
import { fitFour, measureDraws, planMap, prepareMap } from './fit.simd';
import { planDraws, prepareDraws, setGoals } from './goals.simd';
import { aimForFluxes, discountKept, energyMaps, findBend } from './internal.simd';
import { planChanges, prepareEnergies } from './internal.simd';
import { findExcess, mapModes } from './loops.simd';
import { countOf, drawsOf, fillSlot, lanesWith, restoreProfile } from './runs.simd';
import { saveProfile, startOf, takeGaussians } from './runs.simd';
import { relaxSpecies } from './species.simd';

/** How many lanes are taken, and a bit for each that needs two passes. */
const waiting = newI32s(2);

/** A record for each lane, from a loop over one species. */
const records = newF32s(LANES * Power.Size);
/** A `Local` for each species and lane. */
const excesses = newF32s(MOST_BATCHED_SPECIES * LANES * Local.Size);

function clearRecords(size: i32): void {
  for (let field = 0; field < LANES * size; field += 16) {
    setRow(records, field, all(0));
    setRow(records, field + 4, all(0));
    setRow(records, field + 8, all(0));
    setRow(records, field + 12, all(0));
  }
}

function sumRun(species: i32, lane: i32): void {
  sumFewDrawn(drawsOf(species, lane), countOf(species, lane), records, lane * Power.Size);
}

function drawNearGoals(species: i32, warming: v128, lanes: i32): void {
  prepareDraws(species, warming);
  clearRecords(Power.Size);
  for (let left = lanesWith(species, lanes); left != 0; left &= left - 1) {
    const lane = ctz(left);
    restoreProfile(lane);
    planDraws(lane);
    localize(drawsOf(species, lane), startOf(species, lane), countOf(species, lane), false, false);
    sumRun(species, lane);
  }
  measureDraws(species, records);
}

/** Maps the draws of the lanes in `again`. The others' are measured as they are. */
function mapAgain(species: i32, again: i32, lanes: i32): void {
  prepareMap(species);
  clearRecords(Power.Size);
  for (let left = lanesWith(species, lanes); left != 0; left &= left - 1) {
    const lane = ctz(left);
    if (again & (1 << lane)) {
      planMap(lane, false);
      transformDrawn(drawsOf(species, lane), countOf(species, lane));
    }
    sumRun(species, lane);
  }
  measureDraws(species, records);
}

/** For molecules it also notes the fluxes that their energies have with the new velocities. */
function writeVelocities(species: i32, lanes: i32): void {
  prepareMap(species);
  const isMolecule = hasEnergy(species);
  if (isMolecule) clearRecords(4 * Mode.Count);
  for (let left = lanesWith(species, lanes); left != 0; left &= left - 1) {
    const lane = ctz(left);
    const out = changetype<usize>(records) + usize(lane * 16 * Mode.Count);
    planMap(lane, true);
    transform(drawsOf(species, lane), startOf(species, lane), countOf(species, lane));
    if (isMolecule) sumModes(startOf(species, lane), countOf(species, lane), out);
  }
  if (isMolecule) discountKept(species, records);
}

function relaxModes(lanes: i32): void {
  for (let mode = 0; mode < Mode.Count; mode++) findBend(mode);
  for (let species = 0; species < speciesCount(); species++) {
    if (!hasEnergy(species)) continue;
    prepareEnergies(species);
    for (let left = lanesWith(species, lanes); left != 0; left &= left - 1) {
      const lane = ctz(left);
      restoreProfile(lane);
      mapModes(energyMaps, lane, startOf(species, lane), countOf(species, lane));
    }
  }
}

/** Of the lanes with a bit in `taken`, returns those that it has relaxed. */
function relaxFour(taken: i32, twice: i32): i32 {
  readRecords();
  for (let species = 0; species < speciesCount(); species++) {
    const from = changetype<usize>(excesses) + usize(species * LANES * 16);
    ownOf(species).takeFour(Own.Excess, from, 16);
  }
  aims.square = planChanges(times(totals(), tensorsAt(moments, Moment.Covariance).trace()));
  const after = f32x4.div(aims.square, times(all(3), minus(totals(), all(1))));
  relaxSpecies(after, takeGaussians());
  let lanes = taken & setGoals();
  const warming = f32x4.div(after, compounds[Compound.Theta]);
  for (let species = 0; species < speciesCount(); species++) drawNearGoals(species, warming, lanes);
  lanes &= fitFour();
  if (twice & lanes) {
    for (let species = 0; species < speciesCount(); species++) mapAgain(species, twice, lanes);
    lanes &= fitFour();
  }
  if (rotates() || vibrates()) aimForFluxes();
  for (let species = 0; species < speciesCount(); species++) writeVelocities(species, lanes);
  if (rotates() || vibrates()) relaxModes(lanes);
  return lanes;
}

/** Relaxes the cells that are waiting. */
export function finishCompounds(): void {
  if (waiting[0] == 0) return;
  for (let lane = waiting[0]; lane < LANES; lane++) setCell(lane, cells[0]);
  const relaxed = relaxFour((1 << waiting[0]) - 1, waiting[1]);
  for (let lane = 0; lane < waiting[0]; lane++) {
    if (relaxed & (1 << lane)) continue;
    findRule(cells[lane]);
    startLanes(Purpose.Relax, cells[lane]);
    relaxCompound(cells[lane], false);
  }
  waiting[0] = waiting[1] = 0;
}

function noteRule(lane: i32, share: f64): void {
  const ofStress = stable(stressWithin(rule.stress, share), rule.stress);
  const ofFlux = stable(fluxWithin(rule.heatFlux, ofStress, share), rule.heatFlux);
  changes.setLane(Change.Share, lane, share);
  changes.setLane(Change.StressFactor, lane, ofStress);
  changes.setLane(Change.FluxFactor, lane, ofFlux);
  ruled.setLane(Ruled.PhysicalHeatFlux, lane, rule.physicalHeatFlux);
  ruled.setLane(Ruled.ModeFactor, lane, stable(stressWithin(rule.heatFlux, share), rule.heatFlux));
  if (passesOf(cells[lane], rule.heatFlux, share) > 1) waiting[1] |= 1 << lane;
}

function notePlaces(lane: i32, share: f64): void {
  const cell = cells[lane];
  const full = fullness(cell, cellTheta(cell));
  changes.setLane(Change.Fullness, lane, full);
  findSteeperSlopes(cell, ofCompound(cell, Compound.Theta), share, full);
  saveProfile(lane);
  for (let species = 0; species < speciesCount(); species++) {
    const count = countOf(species, lane);
    const excess = count > 0 ? findExcess(startOf(species, lane), count) : all(0);
    setRow(excesses, (species * LANES + lane) * Local.Size, excess);
  }
}

/**
 * Takes on a cell whose `rule` is in force and whose random streams have been started, to relax it by
 * `finishCompounds` at the latest. False if it is not one for a batch.
 */
export function joinCompounds(cell: i32, count: i32): bool {
  if (count > MOST_BATCHED || !isMeasuredInFours(count)) return false;
  if (!isMatched(count - speciesCount() + 1) && !isMatched(count - memberCount(cell) + 1)) {
    return false;
  }
  const lane = waiting[0];
  waiting[0] = lane + 1;
  setCell(lane, cell);
  fillSlot(lane);
  noteRule(lane, 1.0 / count);
  notePlaces(lane, 1.0 / count);
  if (waiting[0] == LANES) finishCompounds();
  return true;
}
