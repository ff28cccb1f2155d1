/**
 * What a particle carries. A line here is all that a field needs to be given memory, to be sorted,
 * cloned, swapped and sent to other partitions, and to be kept in checkpoints under its name.
 *
 * Each component is a table of 32-bit words: component a of a field is the table FIELD + a.
 */
import { MOST_COMPONENTS, Table } from './tables';

/** How many components a field has in a case. One with none costs nothing. */
export enum Width {
  One,
  Three,
  /** One for each axis of the domain. */
  Axes,
}

export enum Word {
  /** i32: a position on the lattice, along the component's axis. */
  Lattice,
  /** f32 */
  Real,
}

export class ParticleField {
  constructor(
    readonly name: string,
    readonly width: Width,
    readonly word: Word,
    readonly table: Table,
  ) {}
}

export const PARTICLE_FIELDS: ParticleField[] = [];

/** Returns the table of its first component. */
export function particleField(name: string, width: Width, word: Word): Table {
  const table = Table.Particles + MOST_COMPONENTS * PARTICLE_FIELDS.length;
  PARTICLE_FIELDS.push(new ParticleField(name, width, word, table));
  return table;
}

export const POSITION = particleField('position', Width.Axes, Word.Lattice);
export const VELOCITY = particleField('velocity', Width.Three, Word.Real);
