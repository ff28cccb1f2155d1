/** Finds each listed cell's rule, and then for four at a time which queue it joins, if any. */
import { logarithm } from '../../../base/functions.simd';
import { all, choose, mad, minus, negated, plus, times, toFloat } from '../../../base/lanes.simd';
import { I32s, i32s } from '../../../base/platform';
import { newRows, Rows } from '../../../base/rows.simd';
import { LANES, Table } from '../../../layout/index';
import { cellTheta } from '../../../moments/measure';
import { findRule, rule } from '../integrators';
import { MOST_BATCHED, MOST_LISTED } from '../limits';
import { isMatched, passesFor } from '../matched/sampler';
import { firstWordOf } from '../survey.simd';
import { Entry } from './cells.simd';
import { enqueue, Sampler, SIZES, wordsOf } from './queue.simd';

/** Rows of i32 that follow those of an `Entry`. */
enum Intake {
  Count = Entry.Size,
  Word,
  /** Its sampler, and then its queue; −1 if it redraws nothing. */
  Queue,
  Size,
}

const intakes = newRows((MOST_LISTED / LANES) * Intake.Size);

function groupOf(at: i32): Rows {
  return intakes.from((at >> 2) * Intake.Size);
}

function noteRule(group: Rows, lane: i32, cell: i32, count: i32): void {
  findRule(cell);
  const byRejection = rule.gaussian ? Sampler.Ellipsoidal : Sampler.Grad;
  const matched = Sampler.OnePass + passesFor(rule.heatFlux, 1.0 / count) - 1;
  wordsOf(group, Intake.Queue)[lane] = select(matched, byRejection, isMatched(count));
  wordsOf(group, Intake.Count)[lane] = count;
  wordsOf(group, Intake.Word)[lane] = firstWordOf(cell);
  wordsOf(group, Entry.Cell)[lane] = cell;
  group.setLane(Entry.Energy, lane, count * cellTheta(cell));
  group.setLane(Entry.Probability, lane, rule.probability);
  group.setLane(Entry.Stress, lane, rule.stress);
  group.setLane(Entry.HeatFlux, lane, rule.heatFlux);
}

/** −ln(1 − x), also where 1 − x would lose the digits of x. */
function hazardOf(x: v128): v128 {
  const series = times(x, mad(x, mad(x, all(1.0 / 3), all(0.5)), all(1)));
  return choose(f32x4.lt(x, all(1.0 / 64)), series, negated(logarithm(minus(all(1), x))));
}

/** One of the first k particles is redrawn with the chance 1 − (1 − P)^k, so one uniform says which is the first. */
function chooseQueues(group: Rows): void {
  const probability = f32x4.pmin(all(1), f32x4.pmax(all(0), group[Entry.Probability]));
  const count = toFloat(group[Intake.Count]);
  const word = toFloat(i32x4.shr_u(group[Intake.Word], 1));
  const chance = times(plus(word, all(0.5)), all(1.0 / 2147483648.0));
  const gap = f32x4.floor(f32x4.div(hazardOf(chance), hazardOf(probability)));
  const first = v128.and(gap, f32x4.lt(probability, all(1)));
  const others = times(minus(minus(count, all(1)), first), probability);
  const size = i32x4.shr_u(i32x4.trunc_sat_f32x4_s(others), 2);
  const queue = i32x4.add(i32x4.mul(group[Intake.Queue], i32x4.splat(SIZES)), size);
  group[Entry.First] = i32x4.trunc_sat_f32x4_s(first);
  group[Intake.Queue] = v128.or(queue, v128.not(f32x4.lt(first, count)));
}

/**
 * Takes on listed cells of a simple gas, to redraw them by `finishBatches` at the latest. It leaves on
 * the list those too large to gain from that, and returns their number.
 */
export function joinBatches(list: I32s, length: i32): i32 {
  const cellStart = i32s(Table.CellStart);
  let taken = 0;
  let left = 0;
  for (let at = 0; at < length; at++) {
    const cell = list[at];
    const count = cellStart[cell + 1] - cellStart[cell];
    if (count > MOST_BATCHED) list[left++] = cell;
    else noteRule(groupOf(taken), taken++ & (LANES - 1), cell, count);
  }
  for (let at = 0; at < taken; at += LANES) chooseQueues(groupOf(at));
  for (let at = 0; at < taken; at++) {
    const queue = wordsOf(groupOf(at), Intake.Queue)[at & (LANES - 1)];
    if (queue >= 0) enqueue(queue, groupOf(at), at & (LANES - 1));
  }
  return left;
}
