/** Within a cell, particles are sorted by species. A run is one species' particles in one cell. */
import { f64s, I32s, i32s } from '../base/platform';
import { intSetting } from '../base/settings';
import { pacedMolecules } from '../base/steps';
import { countOf, massOf, members, recordOf, speciesOf, startOf } from '../gas/members';
import { ofSpecies, speciesCount } from '../gas/species';
import { Mode, ROTATION, Run, Setting, Species, Table } from '../layout/index';

/** The run r holds the particles from entry r up to entry r + 1. */
export function runStarts(): I32s {
  return i32s(speciesCount() > 1 ? Table.SpeciesStart : Table.CellStart);
}

export function runOf(cell: i32, species: i32): i32 {
  return cell * speciesCount() + species;
}

/** The species that the cell has particles of. */
export function memberCount(cell: i32): i32 {
  let size = 0;
  for (let run = runOf(cell, 0); run < runOf(cell + 1, 0); run++) {
    if (runStarts()[run + 1] > runStarts()[run]) size++;
  }
  return size;
}

/** Fills in `members` from the cell's sorted particles. */
export function findMembers(cell: i32): void {
  const starts = runStarts();
  let size = 0;
  for (let species = 0, run = runOf(cell, 0); species < speciesCount(); species++, run++) {
    if (starts[run + 1] == starts[run]) continue;
    speciesOf[size] = species;
    startOf[size] = starts[run];
    countOf[size] = starts[run + 1] - starts[run];
    recordOf[size] = run * Run.Size;
    massOf[size++] = ofSpecies(species, Species.Mass);
  }
  members.size = size;
  members.total = starts[runOf(cell + 1, 0)] - starts[runOf(cell, 0)];
  members.density = pacedMolecules(cell) / f64s(Table.Volume)[cell];
}

export function ofRun(member: i32, field: Run): f64 {
  return f64s(Table.Runs)[recordOf[member] + field];
}

export function setRun(member: i32, field: Run, value: f64): void {
  f64s(Table.Runs)[recordOf[member] + field] = value;
}

export function hasMode(mode: Mode): bool {
  return intSetting(Setting.Rotates + mode) != 0;
}

export function energiesOf(mode: Mode): Table {
  return ROTATION + mode;
}
