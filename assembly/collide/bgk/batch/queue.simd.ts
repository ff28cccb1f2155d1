/**
 * Small cells of a simple gas, whose own work outweighs their particles', wait here until there are
 * four that take the same sampler and about as many slots.
 */
import { I32s, newI32s } from '../../../base/platform';
import { newRows, Rows } from '../../../base/rows.simd';
import { LANES } from '../../../layout/index';
import { MOST_BATCHED } from '../limits';
import { Entry, takeCells } from './cells.simd';
import { redrawFourMatched } from './matched.simd';
import { redrawFourByRejection } from './rejection.simd';

export enum Sampler {
  Grad,
  Ellipsoidal,
  /** Matched, in so many passes. */
  OnePass,
  TwoPasses,
  Count,
}

/** Each sampler has a queue for every four slots that a cell is expected to need. */
export const SIZES = MOST_BATCHED / LANES;

const queues = newRows(Sampler.Count * SIZES * Entry.Size);
const lengths = newI32s(Sampler.Count * SIZES);
/** The cells that are left over from several queues. */
const rest = newRows(Entry.Size);

function entriesOf(queue: i32): Rows {
  return queues.from(queue * Entry.Size);
}

export function wordsOf(entries: Rows, field: i32): I32s {
  return changetype<I32s>(entries.address(field));
}

function redrawFour(entries: Rows, sampler: Sampler): void {
  takeCells(entries);
  if (sampler >= Sampler.OnePass) redrawFourMatched(entries, 1 + sampler - Sampler.OnePass);
  else redrawFourByRejection(entries, sampler == Sampler.Ellipsoidal);
}

/** Appends the cell that has this lane of the rows of an `Entry`. */
export function enqueue(queue: i32, from: Rows, fromLane: i32): void {
  const entries = entriesOf(queue);
  const lane = lengths[queue];
  for (let field = 0; field < Entry.Size; field++) {
    wordsOf(entries, field)[lane] = wordsOf(from, field)[fromLane];
  }
  lengths[queue] = (lane + 1) & (LANES - 1);
  if (lane == LANES - 1) redrawFour(entries, queue / SIZES);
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
