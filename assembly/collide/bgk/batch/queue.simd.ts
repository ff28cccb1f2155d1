/**
 * Small cells of a simple gas, whose own work outweighs their particles', wait here until there are
 * four that take the same sampler and about as many slots.
 */
import { vectorsFor } from '../../../base/lanes.simd';
import { I32s, newI32s, toInt } from '../../../base/platform';
import { newRows, Rows } from '../../../base/rows.simd';
import { LANES } from '../../../layout/index';
import { cellTheta } from '../../../moments/measure';
import { rule } from '../integrators';
import { MOST_BATCHED } from '../limits';
import { isMatched, passesFor } from '../matched/sampler';
import { firstRedrawn } from '../survey.simd';
import { Entry, takeCells } from './cells.simd';
import { redrawFourMatched } from './matched.simd';
import { redrawFourByRejection } from './rejection.simd';

enum Sampler {
  Grad,
  Ellipsoidal,
  /** Matched, in so many passes. */
  OnePass,
  TwoPasses,
  Count,
}

/** Each sampler has a queue for every four slots that a cell is expected to need. */
const SIZES = MOST_BATCHED / LANES;

const queues = newRows(Sampler.Count * SIZES * Entry.Size);
const lengths = newI32s(Sampler.Count * SIZES);
/** The cells that are left over from several queues. */
const rest = newRows(Entry.Size);

function entriesOf(queue: i32): Rows {
  return queues.from(queue * Entry.Size);
}

function wordsOf(entries: Rows, field: Entry): I32s {
  return changetype<I32s>(entries.address(field));
}

function redrawFour(entries: Rows, sampler: Sampler): void {
  takeCells(entries);
  if (sampler >= Sampler.OnePass) redrawFourMatched(entries, 1 + sampler - Sampler.OnePass);
  else redrawFourByRejection(entries, sampler == Sampler.Ellipsoidal);
}

/**
 * Takes on a listed cell whose `rule` is in force, to redraw it by `finishBatches` at the latest. False if it is
 * too large to gain from that.
 */
export function joinBatch(cell: i32, count: i32): bool {
  if (count > MOST_BATCHED) return false;
  let sampler = rule.gaussian ? Sampler.Ellipsoidal : Sampler.Grad;
  let first = 0;
  let slots = count;
  if (isMatched(count)) {
    sampler = Sampler.OnePass + passesFor(rule.heatFlux, 1.0 / count) - 1;
  } else if (rule.probability < 1) {
    first = firstRedrawn(cell, count, rule.probability);
    if (first == count) return true;
    slots = 1 + toInt((count - 1 - first) * rule.probability);
  }
  const queue = sampler * SIZES + i32(vectorsFor(slots)) - 1;
  const entries = entriesOf(queue);
  const lane = lengths[queue];
  wordsOf(entries, Entry.Cell)[lane] = cell;
  wordsOf(entries, Entry.First)[lane] = first;
  entries.setLane(Entry.Energy, lane, count * cellTheta(cell));
  entries.setLane(Entry.Probability, lane, rule.probability);
  entries.setLane(Entry.Stress, lane, rule.stress);
  entries.setLane(Entry.HeatFlux, lane, rule.heatFlux);
  lengths[queue] = (lane + 1) & (LANES - 1);
  if (lane == LANES - 1) redrawFour(entries, sampler);
  return true;
}

/** Copies a cell to the lanes of `rest` from this one on. Lanes that repeat a cell agree on it. */
function moveToRest(entries: Rows, from: i32, to: i32): void {
  for (let field = 0; field < Entry.Size; field++) {
    const word = wordsOf(entries, field)[from];
    for (let lane = to; lane < LANES; lane++) wordsOf(rest, field)[lane] = word;
  }
}

/** Redraws the cells that are waiting. */
export function finishBatches(): void {
  for (let sampler = 0; sampler < Sampler.Count; sampler++) {
    let taken = 0;
    for (let queue = sampler * SIZES; queue < (sampler + 1) * SIZES; queue++) {
      while (lengths[queue] > 0) {
        lengths[queue] -= 1;
        moveToRest(entriesOf(queue), lengths[queue], taken);
        taken = (taken + 1) & (LANES - 1);
        if (taken == 0) redrawFour(rest, sampler);
      }
    }
    if (taken > 0) redrawFour(rest, sampler);
  }
}
