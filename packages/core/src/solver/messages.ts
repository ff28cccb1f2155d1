/** What a simulation and its partitions tell each other. All of it survives structured cloning. */
import type { CellState } from '../model/cell-fields.ts';
import type { Payload } from '../model/types.ts';

/** The cells, and who has which. */
export interface Assignment {
  /** Left out if only the subdomains change. */
  mesh?: Payload;
  /** The first cell of each partition, then the cell count. */
  firstCells: Int32Array;
  /** A field that is left out starts from zeros. */
  state?: CellState;
  /** The cells whose moments a particle may need as it leaves a wall. */
  wallCells: number[];
  /** The `Source` records of the whole mesh. */
  sources: Float64Array;
}

/** Where a saved run stood. */
export interface Resumption {
  step: number;
  isAveraging: boolean;
  /** The first particle of each partition, then the count of all. */
  firstParticles: number[];
  /** The sums of what the partitions' `tallies`, `pendingTallies` and `ledgers` gave. */
  tallies: { elements: Float64Array; surfaces: Float64Array; ledgers: Float64Array };
}

/** One partition's part of a row of the history. */
export interface Entry {
  step: number;
  particles: number;
  /** A `Total`. */
  totals: Float64Array;
  /** A `Tally` for each surface, since the entry before. */
  tallies: Float64Array;
}

export const PHASES = [
  'move',
  'inject',
  'sort',
  'moments',
  'relax',
  'average',
  'exchange',
] as const;

export type Phase = (typeof PHASES)[number];

/** What a partition did in a batch of steps. */
export interface Report {
  particles: number;
  particleSteps: number;
  collisions: number;
  seconds: Record<Phase, number>;
  entries: Entry[];
}
