/**
 * Which of four cells' particles are redrawn. From the first, each lane steps to the next by a gap of the
 * geometric distribution, ⌊ln u / ln(1 − P)⌋, so that nothing is drawn for those between.
 */
import { drawBitsTo, startCells, uniform } from '../../../base/draws.simd';
import { logarithm } from '../../../base/functions.simd';
import { all, choose, drawn, GROUP, lookUp, minus, plus } from '../../../base/lanes.simd';
import { storeLanes, times, VECTOR } from '../../../base/lanes.simd';
import { addressOf, DIMENSION } from '../../../base/platform';
import { Purpose } from '../../../base/random';
import { newRows, Rows } from '../../../base/rows.simd';
import { POSITION, VELOCITY } from '../../../layout/index';
import { MOST_BATCHED } from '../limits';
import { Entry, velocities } from './cells.simd';
import { extent, positions, runs } from './particles.simd';

/** Keeps ln(1 − P) from 0 where P is lost in rounding. */
const LEAST_HAZARD = 1e-20;

const WORDS = 4;
const noise = newRows(WORDS);

/** For each slot, the particles' indices. A lane that has run out repeats its first. */
const picks = newRows(MOST_BATCHED);

/** Sets `extent.slots`, and returns how many each cell has. */
export function pick(entries: Rows): v128 {
  const hazard = f32x4.pmin(
    all(-LEAST_HAZARD),
    logarithm(minus(all(1), entries[Entry.Probability])),
  );
  const overHazard = f32x4.div(all(1), hazard);
  const first = i32x4.add(runs.starts, entries[Entry.First]);
  const end = i32x4.add(runs.starts, runs.counts);
  let picked = all(0);
  let slot = 0;
  // The stream's first word has chosen the first particle.
  startCells(Purpose.Collide, entries[Entry.Cell]);
  drawBitsTo(noise.address(0), WORDS);
  for (let next = first; v128.any_true(i32x4.lt_s(next, end));) {
    const isPresent = i32x4.lt_s(next, end);
    picks[slot++] = choose(isPresent, next, first);
    picked = i32x4.sub(picked, isPresent);
    const word = slot & (WORDS - 1);
    if (word == 0) drawBitsTo(noise.address(0), WORDS);
    const gap = times(logarithm(minus(all(1), uniform(noise[word]))), overHazard);
    const whole = i32x4.trunc_sat_f32x4_s(f32x4.pmin(all(MOST_BATCHED), gap));
    next = i32x4.add(i32x4.sub(next, isPresent), whole);
  }
  extent.slots = slot;
  return picked;
}

export function gatherPicked(): void {
  for (let slot = 0, to = positions; slot < extent.slots; slot++, to += GROUP) {
    v128.store(to, lookUp(addressOf(POSITION), picks.address(slot)));
    if (DIMENSION > 1) v128.store(to, lookUp(addressOf(POSITION + 1), picks.address(slot)), VECTOR);
    if (DIMENSION > 2)
      v128.store(to, lookUp(addressOf(POSITION + 2), picks.address(slot)), 2 * VECTOR);
  }
}

/** Gives them their cell's velocity plus the draws. Slot 0 comes last, and writes over its repeats. */
export function scatterPicked(draws: usize): void {
  for (let slot = extent.slots - 1; slot >= 0; slot--) {
    const from = draws + usize(slot) * GROUP;
    const indices = picks.address(slot);
    const a = load<usize>(indices) << 2;
    const b = load<usize>(indices, 4) << 2;
    const c = load<usize>(indices, 8) << 2;
    const d = load<usize>(indices, 12) << 2;
    storeLanes(addressOf(VELOCITY), a, b, c, d, plus(velocities.x, drawn(from, 0)));
    storeLanes(addressOf(VELOCITY + 1), a, b, c, d, plus(velocities.y, drawn(from, 1)));
    storeLanes(addressOf(VELOCITY + 2), a, b, c, d, plus(velocities.z, drawn(from, 2)));
  }
}
