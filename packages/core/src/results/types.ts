import type { Case, Vec3 } from '../case/types.ts';
import type { ColumnsOf } from './columns.ts';
import type { FIELDS, LOADS } from './quantities.ts';

/** The columns of `fields.csv`, one entry for each gas cell. An empty cell's gas values are 0. */
export type Fields = ColumnsOf<typeof FIELDS>;

/** The columns of `surface.csv`, one entry for each wall element that the gas wets. */
export type Loads = ColumnsOf<typeof LOADS> & { surface: string[] };

/** Where the rows of `Fields` and `Loads` lie, for drawing them. */
export interface Shapes {
  /** Six numbers a cell: its lower and its upper corner, 0 on an absent axis. */
  cellBoxes: Float64Array;
  /** Wall element e has the corners from cornerStart[e] up to cornerStart[e + 1]. */
  cornerStart: Int32Array;
  /** Three numbers a corner: a point in 1D, a segment in 2D, a triangle or rectangle in 3D. */
  corners: Float64Array;
  /** The bodies' elements that are no walls, and so have no loads, if there are any. */
  gaps?: { corners: Vec3[]; normal: Vec3 }[];
}

export interface SurfaceTotal {
  force: Vec3;
  heat: number;
}

/** In wind axes. The last three are absent where the moment is. */
export interface Coefficients {
  drag: number;
  lift: number;
  side: number;
  heat: number;
  roll?: number;
  pitch?: number;
  yaw?: number;
}

/** Each mean, and its standard error once the averages have one. */
type WithErrors<Means> = Means & { [Key in keyof Means as `${string & Key}_se`]?: Means[Key] };

export type SurfaceSummary = WithErrors<
  SurfaceTotal & {
    /** About `reference.point`. */
    moment?: Vec3;
    /** Where a stream flows. */
    coefficients?: Coefficients;
    /** Where the wall absorbs: negative. */
    massFlow?: number;
    /** That of each species of a mixture. */
    species?: Record<string, number>;
  }
> & {
  area: number;
  /** What the coefficients are based on. */
  reference?: { area: number; length: number };
};

/** Flows are net, and into the domain. */
export type OpeningSummary = WithErrors<{
  massFlow: number;
  momentumFlow?: Vec3;
  energyFlow?: number;
  /** The mass flow of each species of a mixture. */
  species?: Record<string, number>;
}> & { area: number };

/** The totals at one step. Loads are means over the steps since the row before. */
export interface HistoryRow {
  step: number;
  time: number;
  particles: number;
  mass: number;
  momentum: Vec3;
  energy: number;
  surfaces: Record<string, SurfaceTotal>;
}

/** The content of `summary.json`. */
export interface Summary {
  formatVersion: 1;
  case: Case;
  /** Whether the run has reached its end or its tolerance. */
  finished: boolean;
  steps: number;
  /** How many of the steps are in the averages; 0 if the results are those of the last instant. */
  averagedSteps: number;
  /** How many are in the moments and the flows of momentum and energy, if a checkpoint lacked those. */
  ledgerSteps?: number;
  time: number;
  cells: number;
  particles: number;
  particleSteps: number;
  /** Collisions between pairs of particles, for `dsmc` and `hybrid`. */
  collisions?: number;
  kernel: string;
  threads: number;
  seconds: { total: number; stepping: number; phases: Record<string, number> };
  surfaces: Record<string, SurfaceSummary>;
  openings: Record<string, OpeningSummary>;
  warnings: string[];
}

export interface Results {
  fields: Fields;
  loads: Loads;
  shapes: Shapes;
  history: HistoryRow[];
  summary: Summary;
}
