/**
 * The matched sampler for small cells, whose algebra costs more than their particles. They wait
 * until there are four, and then share that algebra, a cell to a lane. Each keeps its draws in a
 * slot meanwhile. No lane reads another, so no result depends on who shares a batch.
 */
import { LANES, Moment, Table, Target } from '../../layout/index';
import { addressOf, bind, f64s, i32s, newF32s, newI32s } from '../../platform';
import { shiftAndScale } from '../../relax/conserve';
import { Plan, plan, target } from '../../relax/plan';
import { findSlopes } from '../../relax/slopes';
import { Power } from '../../sums';
import { GROUP, transpose, vectorsFor } from '../lanes';
import { localize } from '../localize';
import { drawQuartets } from '../random';
import { sumDrawn, sumFewDrawn } from '../sums';
import { transform, transformDrawn } from '../transform';
import { aimFour, bend, fitFour, Given, given, goal, matrix, shift, skew } from './fit';
import { laneOf } from './vector';

const MOST_BATCHED = 256;

/** A slot starts with a group of Gaussians for the scatter, and has room for a quartet too many. */
const SLOT = GROUP * (MOST_BATCHED / LANES + 3);
const SLOTS = heap.alloc(LANES * SLOT);

const waiting = newI32s(1);
const cells = newI32s(LANES);
const passes = newI32s(LANES);
const thetas = newF32s(LANES);
/** A `Power` record for each lane. */
const sums = newF32s(LANES * Power.Size);

function startOf(lane: i32): i32 {
  return i32s(Table.CellStart)[cells[lane]];
}

function countOf(lane: i32): i32 {
  return i32s(Table.CellStart)[cells[lane] + 1] - startOf(lane);
}

/** Has the particle loops work on the lane's slot. */
function select(lane: i32): void {
  bind(Table.Draws, SLOTS + usize(lane) * SLOT + GROUP);
}

/** Turns four fields of four records, which lie `size` bytes apart, into rows of `given`. */
function giveFour(first: i32, from: usize, size: usize): void {
  const c = v128.load(from + 2 * size);
  transpose(v128.load(from), v128.load(from + size), c, v128.load(from + 3 * size), given, first);
}

function draw(lane: i32): void {
  findSlopes(cells[lane], thetas[lane]);
  goal.store(lane, target, Target.Factor);
  skew.store(lane, plan, Plan.Skew);
  localize(startOf(lane), countOf(lane), false, false);
  sumFewDrawn(countOf(lane), sums, lane * Power.Size);
}

/** Applies the lane's map. Returns whether another pass is to follow. */
function map(lane: i32): bool {
  const moments = f64s(Table.Moments);
  const at = cells[lane] * Moment.Size + Moment.Velocity;
  const isLast = --passes[lane] == 0;
  const ofMean = isLast ? 1.0 : 0.0;
  const shifts = changetype<usize>(shift);
  matrix.store(lane, plan, Plan.Matrix);
  bend.store(lane, plan, Plan.Bend);
  plan[Plan.Offset] = ofMean * moments[at] - laneOf(shifts, 0, lane);
  plan[Plan.Offset + 1] = ofMean * moments[at + 1] - laneOf(shifts, 1, lane);
  plan[Plan.Offset + 2] = ofMean * moments[at + 2] - laneOf(shifts, 2, lane);
  if (isLast) {
    transform(startOf(lane), countOf(lane));
  } else {
    transformDrawn(countOf(lane));
    sumFewDrawn(countOf(lane), sums, lane * Power.Size);
  }
  return !isLast;
}

/** Makes a pass over the lanes with a bit in `pending`, and returns those that need another. */
function makePass(pending: i32): i32 {
  for (let first = 0; first < Power.Size; first += 4) {
    giveFour(Given.Powers + first, changetype<usize>(sums) + 4 * usize(first), 4 * Power.Size);
  }
  const fitted = fitFour();
  let left = 0;
  for (let lanes = pending; lanes != 0; lanes &= lanes - 1) {
    const lane = ctz(lanes);
    select(lane);
    if ((fitted >> lane) & 1) {
      left |= i32(map(lane)) << lane;
    } else {
      sumDrawn(countOf(lane));
      shiftAndScale(cells[lane], startOf(lane), countOf(lane));
    }
  }
  return left;
}

/** Redraws the cells that are waiting. */
export function finishBatch(): void {
  if (waiting[0] == 0) return;
  const draws = addressOf(Table.Draws);
  giveFour(Given.Normals, SLOTS, SLOT);
  giveFour(Given.Normals + 4, SLOTS + 16, SLOT);
  aimFour();
  for (let lane = 0; lane < waiting[0]; lane++) {
    select(lane);
    draw(lane);
  }
  for (let pending = (1 << waiting[0]) - 1; pending != 0;) pending = makePass(pending);
  bind(Table.Draws, draws);
  waiting[0] = 0;
}

function give(field: i32, value: f64): void {
  given[4 * field + waiting[0]] = value;
}

function giveMoments(cell: i32, count: i32): f64 {
  const moments = f64s(Table.Moments);
  const at = cell * Moment.Size + Moment.Covariance;
  const theta = (moments[at] + moments[at + 1] + moments[at + 2]) * (1.0 / 3);
  const overTheta = 1 / theta;
  const overSpeed = Math.sqrt(overTheta);
  for (let axis = 0; axis < 3; axis++) {
    give(Given.Stress + axis, moments[at + axis] * overTheta - 1);
    give(Given.Stress + 3 + axis, moments[at + 3 + axis] * overTheta);
    const flux = moments[cell * Moment.Size + Moment.HeatFlux + axis];
    give(Given.HeatFlux + axis, flux * overTheta * overSpeed);
  }
  const share = 1.0 / count;
  give(Given.Share, share);
  give(Given.OverSpeed, overSpeed);
  give(Given.OverEnergy, share * overTheta);
  return theta;
}

/**
 * Takes on a cell whose lanes have been started, to redraw it by `finishBatch` at the latest.
 * False if it is too large to gain from that.
 */
export function joinBatch(cell: i32, count: i32, stress: f64, flux: f64, passCount: i32): bool {
  if (count > MOST_BATCHED) return false;
  const lane = waiting[0];
  drawQuartets(SLOTS + usize(lane) * SLOT, (3 * vectorsFor(count) + 6) >> 2);
  cells[lane] = cell;
  passes[lane] = passCount;
  thetas[lane] = (giveMoments(cell, count) * count) / (count - 1);
  give(Given.StressFactor, stress);
  give(Given.FluxFactor, flux);
  waiting[0] = lane + 1;
  if (lane + 1 == LANES) finishBatch();
  return true;
}
