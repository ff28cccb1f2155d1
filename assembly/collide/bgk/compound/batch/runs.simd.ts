/**
 * Where a batch's particles, draws and profiles are. Each lane keeps its Gaussians in a slot:
 *
 *     | 8 for the fluctuation | 4 for each pair of species | each run's draws, in groups | a quartet too many |
 */
import { drawQuartets } from '../../../../base/draws.simd';
import { GROUP, isAbove, row, setRow, VECTOR, vectorsFor } from '../../../../base/lanes.simd';
import { DIMENSION, F32s, newF32s, newI32s } from '../../../../base/platform';
import { newRows, Rows } from '../../../../base/rows.simd';
import { cells, counts, MOST_BATCHED_SPECIES } from '../../../../gas/batch/cells.simd';
import { speciesCount } from '../../../../gas/species';
import { LANES } from '../../../../layout/index';
import { centre, Profile, profile } from '../../../../moments/profile';
import { runOf, runStarts } from '../../../../particles/runs';
import { MOST_BATCHED } from '../../limits';
import { Change, changes } from '../../matched/fluctuation.simd';
import { pairCount } from './species.simd';

const MOST_PAIRS = (MOST_BATCHED_SPECIES * (MOST_BATCHED_SPECIES - 1)) / 2;
const SLOT = VECTOR * (MOST_PAIRS + 6) + GROUP * (MOST_BATCHED / LANES + MOST_BATCHED_SPECIES);
const SLOTS = heap.alloc(LANES * SLOT);

// An entry for each species and lane.
const starts = newI32s(LANES * MOST_BATCHED_SPECIES);
const sizes = newI32s(LANES * MOST_BATCHED_SPECIES);
const draws = newI32s(LANES * MOST_BATCHED_SPECIES);

/** For each lane, a `Profile` and the centre. */
const KEPT = Profile.Size + 4;
const profiles = newF32s(LANES * KEPT);

const gaussians = newRows(4 * MOST_PAIRS);

export function startOf(species: i32, lane: i32): i32 {
  return starts[LANES * species + lane];
}

export function countOf(species: i32, lane: i32): i32 {
  return sizes[LANES * species + lane];
}

/** Of the lanes with a bit in `lanes`, those that have particles of the species. */
export function lanesWith(species: i32, lanes: i32): i32 {
  return lanes & i32x4.bitmask(isAbove(counts[species], 0));
}

export function drawsOf(species: i32, lane: i32): F32s {
  return changetype<F32s>(usize(draws[LANES * species + lane]));
}

/** Notes the runs of the lane's cell, and draws its Gaussians. */
export function fillSlot(lane: i32): void {
  const slot = SLOTS + usize(lane) * SLOT;
  const first = runOf(cells[lane], 0);
  let next = slot + VECTOR * usize(2 + pairCount());
  for (let species = 0; species < speciesCount(); species++) {
    const start = runStarts()[first + species];
    const count = runStarts()[first + species + 1] - start;
    starts[LANES * species + lane] = start;
    sizes[LANES * species + lane] = count;
    draws[LANES * species + lane] = i32(next);
    counts.setLane(species, lane, count);
    next += GROUP * vectorsFor(count);
  }
  drawQuartets(slot, (next - slot + 3 * VECTOR) / (4 * VECTOR));
}

/** Gives the fluctuation its Gaussians, and returns those of the species. */
export function takeGaussians(): Rows {
  changes.takeFour(Change.Normals, SLOTS, SLOT);
  changes.takeFour(Change.Normals + 4, SLOTS + VECTOR, SLOT);
  for (let pair = 0; pair < pairCount(); pair++) {
    gaussians.takeFour(4 * pair, SLOTS + VECTOR * usize(2 + pair), SLOT);
  }
  return gaussians;
}

function copyProfile(from: F32s, first: i32, to: F32s, at: i32): void {
  setRow(to, at, row(from, first));
  setRow(to, at + 4, row(from, first + 4));
  if (DIMENSION > 1) setRow(to, at + 8, row(from, first + 8));
  if (DIMENSION > 2) setRow(to, at + 12, row(from, first + 12));
}

export function saveProfile(lane: i32): void {
  copyProfile(profile, 0, profiles, lane * KEPT);
  setRow(profiles, lane * KEPT + Profile.Size, row(changetype<F32s>(centre), 0));
}

export function restoreProfile(lane: i32): void {
  copyProfile(profiles, lane * KEPT, profile, 0);
  setRow(changetype<F32s>(centre), 0, row(profiles, lane * KEPT + Profile.Size));
}
