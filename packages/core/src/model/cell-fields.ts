/**
 * What the kernels keep for each cell. A line here is all that a field needs to be given memory, to
 * be copied to the partitions that read it, to move with its cell, and to be kept in checkpoints.
 */
import {
  Census,
  Choice,
  Compound,
  CompoundSum,
  Local,
  Moment,
  Run,
  Sum,
  Table,
  Target,
  Total,
} from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { isCompound, speciesOf } from '../gas/composition.ts';
import type { Setup } from './types.ts';

/** What of a case decides the size of a cell's sums. */
export type SumShape = Pick<Setup, 'isCompound' | 'isHybrid' | 'speciesCount'>;

export function sumShapeOf({ gas, solver }: Case): SumShape {
  return {
    isCompound: isCompound(gas),
    isHybrid: solver.method === 'hybrid',
    speciesCount: speciesOf(gas).length,
  };
}

/** What of a setup decides which fields there are, and their sizes. */
export type CellShape = SumShape & Pick<Setup, 'kind' | 'sharesTargets' | 'isGraded'>;

interface Declaration {
  /** In checkpoints, so it must stay as it is. */
  name: string;
  table: Table;
  Numbers: Float32ArrayConstructor | Float64ArrayConstructor;
  /** The numbers in a cell's record. */
  size: number | ((shape: CellShape) => number);
  /** By default, in every run. */
  isUsed?: (shape: CellShape) => boolean;
  /**
   * Whether it outlasts a step. If so it follows its cell to another partition and into checkpoints,
   * and starts from zeros on a new mesh. If not, it is measured again from the particles.
   */
  isState?: boolean;
  /** Whether it is state that a new mesh keeps, by adding it up in the cells that take its place. */
  isConserved?: boolean;
  /** Who reads it in other partitions, and from which of its numbers on. */
  halo?: { readers: 'neighbours' | 'walls'; first: number };
}

export type CellField = Declaration & { size: number };

/** The records of all cells, by the name of their field. */
export type CellState = Partial<Record<string, Float32Array | Float64Array>>;

const NEIGHBOURS = { readers: 'neighbours', first: 0 } as const;
/** A wall's emission reads the covariance, the heat flux and the rate. */
const WALLS = { readers: 'walls', first: Moment.Covariance } as const;

/** The numbers in a cell's record of sums. */
export function sumSize(shape: SumShape): number {
  const ofGas = shape.isCompound ? CompoundSum.Species + shape.speciesCount : Sum.Size;
  return shape.isHybrid ? ofGas + 1 : ofGas;
}

// prettier-ignore
const CELL_FIELDS: Declaration[] = [
  { name: 'moments', table: Table.Moments, Numbers: Float64Array, size: Moment.Size, halo: WALLS },
  { name: 'locals', table: Table.Locals, Numbers: Float32Array, size: Local.Size, halo: NEIGHBOURS },
  { name: 'targets', table: Table.Targets, Numbers: Float32Array, size: Target.Size, halo: NEIGHBOURS,
    isUsed: ({ sharesTargets }) => sharesTargets },
  { name: 'sums', table: Table.Sums, Numbers: Float64Array, size: sumSize, isState: true },
  { name: 'movingAverages', table: Table.MovingAverages, Numbers: Float32Array, size: Local.Size,
    isState: true },
  { name: 'choices', table: Table.Choices, Numbers: Float32Array, size: Choice.Size,
    isUsed: ({ isHybrid }) => isHybrid, isState: true },
  { name: 'remainders', table: Table.Remainders, Numbers: Float64Array,
    size: ({ speciesCount }) => Total.Size + (speciesCount > 1 ? speciesCount : 0),
    isUsed: ({ kind, isGraded }) => isGraded || kind === 'revolved', isState: true, isConserved: true },
  { name: 'census', table: Table.Census, Numbers: Float32Array, size: Census.Size,
    isUsed: ({ isGraded }) => isGraded, isState: true },
  { name: 'compounds', table: Table.Compounds, Numbers: Float64Array, size: Compound.Size,
    halo: { readers: 'walls', first: Compound.Prandtl }, isUsed: ({ isCompound }) => isCompound },
  { name: 'runs', table: Table.Runs, Numbers: Float64Array, size: ({ speciesCount }) => speciesCount * Run.Size,
    isUsed: ({ isCompound }) => isCompound },
];

export function cellFields(shape: CellShape): CellField[] {
  return CELL_FIELDS.filter(({ isUsed }) => isUsed?.(shape) ?? true).map((field) => ({
    ...field,
    size: typeof field.size === 'number' ? field.size : field.size(shape),
  }));
}

export function stateFields(setup: Setup): CellField[] {
  return cellFields(setup).filter(({ isState }) => isState);
}
