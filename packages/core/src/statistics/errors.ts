/** Standard errors of quantities that are smooth functions of a series' totals. */
import type { Series } from './series.ts';
import { Spectrum } from './spectrum.ts';

/** Turns the totals in one row's record into that row's quantities. */
export type Evaluate = (record: Float64Array, row: number, quantities: Float64Array) => void;

export interface Layout {
  rows: number;
  /** The numbers in a row's record. */
  size: number;
  quantities: number;
}

/** The totals are moved by this share of their noise, to find how the quantities respond. */
const NUDGE = 1e-3;

/** The blocks may not be in memory, so they are taken this many rows at a time. */
const ROWS_A_PIECE = 1024;

/** A column for each quantity. The series needs two blocks or more. */
export function standardErrors(
  { blocks, totals }: Series,
  { rows, size, quantities }: Layout,
  evaluate: Evaluate,
): Float64Array[] {
  const spectrum = new Spectrum(blocks.length);
  const { cosines } = spectrum;
  const columns = Array.from({ length: quantities }, () => new Float64Array(rows));
  const [mean, moved] = [new Float64Array(quantities), new Float64Array(quantities)];
  const record = new Float64Array(size);
  const squares = new Float64Array(quantities * cosines.length);
  // A cosine is even or odd about the middle block, so each needs only sums or only differences.
  const half = (blocks.length + 1) >> 1;
  const folded = [new Float64Array(size * half), new Float64Array(size * half)];
  let pieces: Float32Array[] = [];

  for (let row = 0, at = 0; row < rows; row++, at += size) {
    const within = (row % ROWS_A_PIECE) * size;
    if (within === 0) pieces = blocks.map((block) => block.subarray(at, at + ROWS_A_PIECE * size));
    for (let field = 0; field < size; field++) record[field] = totals[at + field];
    if (record.every((total) => total === 0)) continue;
    evaluate(record, row, mean);
    for (let block = 0; block < half; block++) {
      const [early, late] = [pieces[block], pieces[blocks.length - 1 - block]];
      for (let field = 0; field < size; field++) {
        const other = early === late ? 0 : late[within + field];
        folded[0][field * half + block] = early[within + field] - other;
        folded[1][field * half + block] = early[within + field] + other;
      }
    }
    for (let j = 0; j < cosines.length; j++) {
      const cosine = cosines[j];
      const values = folded[j & 1];
      for (let field = 0; field < size; field++) {
        let sum = 0;
        for (let b = 0; b < half; b++) sum += cosine[b] * values[field * half + b];
        record[field] = totals[at + field] + NUDGE * sum;
      }
      evaluate(record, row, moved);
      for (let quantity = 0; quantity < quantities; quantity++) {
        const change = (moved[quantity] - mean[quantity]) / NUDGE;
        squares[quantity * cosines.length + j] = change * change;
      }
    }
    for (let quantity = 0; quantity < quantities; quantity++) {
      columns[quantity][row] = spectrum.error(squares, quantity * cosines.length);
    }
  }
  return columns;
}
