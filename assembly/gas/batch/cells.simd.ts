/**
 * Four cells of a compound gas that are being worked on, a cell to a lane: `members.ts` for a batch.
 * Every species has its place in every lane, with a count of 0 where the cell has none of it.
 */
import { MOST_UNKNOWNS } from '../../base/algebra/system.simd';
import { all } from '../../base/lanes.simd';
import { f64s, newF64s, newI32s } from '../../base/platform';
import { newRows, Rows } from '../../base/rows.simd';
import { pacedMolecules } from '../../base/steps';
import { Compound, LANES, Moment, Run, Species, Table } from '../../layout/index';
import { ofSpecies, speciesCount } from '../species';

/** With more, most of the work would be for species that a cell lacks. */
export const MOST_BATCHED_SPECIES = MOST_UNKNOWNS;

export const cells = newI32s(LANES);
/** Molecules in a cubic metre, for each particle, times the cell's pace. */
export const densities = newF64s(LANES);

/** A row of particle counts for each species. Those of all are Moment.Count. */
export const counts = newRows(MOST_BATCHED_SPECIES);

// The cells' records.
export const moments = newRows(Moment.Size);
export const compounds = newRows(Compound.Size);
const runs = newRows(MOST_BATCHED_SPECIES * Run.Size);

export function runsOf(species: i32): Rows {
  return runs.from(species * Run.Size);
}

export function totals(): v128 {
  return moments[Moment.Count];
}

export function property(species: i32, field: Species): v128 {
  return all(ofSpecies(species, field));
}

export function setCell(lane: i32, cell: i32): void {
  cells[lane] = cell;
  densities[lane] = pacedMolecules(cell) / f64s(Table.Volume)[cell];
}

export function readRecords(): void {
  const size = speciesCount() * Run.Size;
  moments.read(f64s(Table.Moments), cells, Moment.Size, 0, Moment.Size);
  compounds.read(f64s(Table.Compounds), cells, Compound.Size, 0, Compound.Size);
  runs.read(f64s(Table.Runs), cells, size, 0, size);
}

export function writeRecords(): void {
  const size = speciesCount() * Run.Size;
  moments.write(f64s(Table.Moments), cells, Moment.Size, 0, Moment.Size);
  compounds.write(f64s(Table.Compounds), cells, Compound.Size, 0, Compound.Size);
  runs.write(f64s(Table.Runs), cells, size, 0, size);
}
