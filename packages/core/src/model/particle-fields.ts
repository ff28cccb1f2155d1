/** The components that the particles of a case have, from the kernels' table of fields. */
import { PARTICLE_FIELDS, Table, Width, Word } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';

/** One 32-bit word of every particle. */
export interface Component {
  /** In checkpoints: the field's name and the axis, as in `velocity.2`. */
  name: string;
  table: Table;
  word: Word;
  axis: number;
}

const WIDTHS: Record<Width, (spec: Case) => number> = {
  [Width.One]: () => 1,
  [Width.Three]: () => 3,
  [Width.Axes]: ({ domain }) => domain.cells.length,
};

export function particleComponents(spec: Case): Component[] {
  return PARTICLE_FIELDS.flatMap(({ name, width, word, table }) => {
    if (table >= Table.Spare) throw new RangeError(`Raise Table.Spare to make room for ${name}.`);
    return Array.from({ length: WIDTHS[width](spec) }, (_, axis) => ({
      name: `${name}.${axis}`,
      table: table + axis,
      word,
      axis,
    }));
  });
}
