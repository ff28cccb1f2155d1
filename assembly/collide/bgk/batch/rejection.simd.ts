/** Rejection sampling for four cells at once: `target.ts`, `keep.simd.ts` and `shiftAndScale`. */
import { Tensors } from '../../../base/algebra/tensor.simd';
import { Triangulars } from '../../../base/algebra/triangular.simd';
import { Vectors } from '../../../base/algebra/vector.simd';
import { drawBitsTo, startCells, uniform } from '../../../base/draws.simd';
import { drawAcross } from '../../../base/gaussians.simd';
import { all, choose, drawn, GROUP, isAbove, mad, minus, plus } from '../../../base/lanes.simd';
import { ratio, setDrawn, square, times } from '../../../base/lanes.simd';
import { Purpose } from '../../../base/random';
import { newRows, Rows } from '../../../base/rows.simd';
import { VELOCITY } from '../../../layout/index';
import { findProfiles, limitSlopes } from '../../../moments/profiles.simd';
import { LEAST_SCATTER } from '../conserve';
import { DEEPEST_STRESS, MOST_BATCHED } from '../limits';
import { batch, cellsOf, Entry, ownFluxes, ownStresses, velocities } from './cells.simd';
import { gatherPositions, place, stretch } from './loops.simd';
import { endOf, extent, gather, newSlots, presentIn, scatter } from './particles.simd';
import { drawShaped } from './shape.simd';

const draws = newSlots();
const before = newSlots();
/** The word that chose the first particle to be redrawn, and then one for each slot. */
const noise = newRows(1 + MOST_BATCHED);

const stress = new Tensors();
const heatFlux = new Vectors();
const factor = new Triangulars();
const noSkew = new Vectors();
const noTails = newRows(2);
const means = new Vectors();

function drawEllipsoidal(): void {
  stress.addIdentity(all(1));
  factor.factor(stress);
  drawAcross(draws, 3 * extent.slots);
  noTails[0] = all(1);
  stretch(draws, factor, noSkew, noTails);
}

function drawGrad(ofFlux: v128): void {
  const count = batch.count;
  const unbiasing = ratio(f32x4.sqrt(times(count, minus(count, all(1)))), minus(count, all(2)));
  heatFlux.copy(ownFluxes, times(times(all(0.2), ofFlux), unbiasing));
  drawShaped(draws, stress, heatFlux);
}

function chosen(slot: i32, axis: i32, redraws: v128, present: v128, mean: v128): v128 {
  const at = usize(slot) * GROUP;
  const kept = minus(drawn(before + at, axis), mean);
  return v128.and(present, choose(redraws, drawn(draws + at, axis), kept));
}

/** Puts back the velocities of the particles that are not redrawn, and sets `means`. */
function keepSome(entries: Rows): void {
  const first = entries[Entry.First];
  let sumX = all(0);
  let sumY = all(0);
  let sumZ = all(0);
  for (let slot = 0; slot < extent.slots; slot++) {
    const here = i32x4.splat(slot);
    const byChance = f32x4.lt(uniform(noise[1 + slot]), entries[Entry.Probability]);
    const redraws = v128.or(i32x4.eq(here, first), v128.and(i32x4.gt_s(here, first), byChance));
    const present = presentIn(slot);
    const x = chosen(slot, 0, redraws, present, velocities.x);
    const y = chosen(slot, 1, redraws, present, velocities.y);
    const z = chosen(slot, 2, redraws, present, velocities.z);
    setDrawn(draws + usize(slot) * GROUP, x, y, z);
    sumX = plus(sumX, x);
    sumY = plus(sumY, y);
    sumZ = plus(sumZ, z);
  }
  means.set(
    f32x4.div(sumX, batch.count),
    f32x4.div(sumY, batch.count),
    f32x4.div(sumZ, batch.count),
  );
}

/** Takes the means off the draws, and returns Σ c². Summing in fours keeps its rounding small. */
function centre(): v128 {
  let sum = all(0);
  let ofFour = all(0);
  for (let slot = 0, at = draws; slot < extent.slots; slot++, at += GROUP) {
    const x = minus(drawn(at, 0), means.x);
    const y = minus(drawn(at, 1), means.y);
    const z = minus(drawn(at, 2), means.z);
    setDrawn(at, x, y, z);
    ofFour = plus(ofFour, v128.and(presentIn(slot), square(x, y, z)));
    if ((slot & 3) != 3) continue;
    sum = plus(sum, ofFour);
    ofFour = all(0);
  }
  return sum;
}

/** A cell whose draws are all but identical stays as it was. */
function shiftAndScale(energy: v128): void {
  const scatters = centre();
  const scale = f32x4.sqrt(f32x4.div(times(all(3), energy), scatters));
  for (let at = draws, end = endOf(draws); at < end; at += GROUP) {
    const x = mad(scale, drawn(at, 0), velocities.x);
    const y = mad(scale, drawn(at, 1), velocities.y);
    setDrawn(at, x, y, mad(scale, drawn(at, 2), velocities.z));
  }
  const share = f32x4.div(scatters, mad(batch.count, means.square(), scatters));
  scatter(draws, i32x4.bitmask(isAbove(share, LEAST_SCATTER)));
}

export function redrawFourByRejection(entries: Rows, isEllipsoidal: bool): void {
  gatherPositions();
  gather(VELOCITY, 3, before);
  findProfiles(cellsOf(entries));
  limitSlopes(batch.unbiasedTheta, all(1), all(1));
  stress.copy(ownStresses, entries[Entry.Stress]);
  stress.limitBelow(DEEPEST_STRESS);
  if (isEllipsoidal) drawEllipsoidal();
  else drawGrad(entries[Entry.HeatFlux]);
  // How far the draws took each stream depends on the other lanes, so the choice has its own.
  startCells(Purpose.Collide, entries[Entry.Cell]);
  drawBitsTo(noise.address(0), usize(1 + extent.slots));
  place(draws, batch.unbiasedTheta);
  keepSome(entries);
  shiftAndScale(entries[Entry.Energy]);
}
