/** What a simulation and its partitions tell each other. All of it survives structured cloning. */
import type { Payload } from '../model/types.ts';

/** The cells, and who has which. */
export interface Assignment {
  /** Left out if only the shares change. */
  mesh?: Payload;
  /** The first cell of each partition, then the cell count. */
  firstCells: Int32Array;
  /** The `Sum` records of all cells; zeros if left out. */
  sums?: Float64Array;
  /** The running means of all cells, as `Local` records; they start afresh if left out. */
  trends?: Float64Array;
  /** The cells whose moments a particle from any partition may need, as it leaves a wall. */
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
  /** The sums of what the partitions' `tallies` and `unbooked` gave. */
  tallies: { elements: Float64Array; surfaces: Float64Array };
}

/** One partition's share of a row of the history. */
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
