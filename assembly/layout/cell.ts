/**
 * Records kept for each cell. θ = kT/m, and c is the velocity about the mean. A symmetric tensor
 * is stored as xx, yy, zz, xy, xz, yz.
 */

/** The moments of the particles in a cell, per unit mass and without small-sample factors. */
export enum Moment {
  Count = 0,
  Velocity = 1,
  /** ⟨c c⟩ */
  Covariance = 4,
  /** ⟨c c²⟩ / 2, which is q/ρ. */
  HeatFlux = 10,
  /** p/μ in 1/s, times the cell's pace; 0 if the cell has no temperature. */
  Rate = 13,
  Size = 14,
}

/** The fields that are interpolated: one SIMD vector. */
export enum Local {
  Velocity = 0,
  /** Unbiased; 0 if the cell has no temperature. */
  Theta = 3,
  Size = 4,
}

/**
 * What a relaxing particle is drawn from, in units of √θ: c = L z, where z has the density
 * Gaussian · [1 + z·a·z / 2 + b·z (z² − 5)]. Each row here is one SIMD vector.
 *
 *     axx  ayy  azz  axy
 *     axz  ayz  λ    P       λ bounds a's eigenvalues; P is the chance of being redrawn
 *     Lxx  Lyy  Lzz  Lyx
 *     Lzx  Lzy  -    -
 *     bx   by   bz   -
 */
export enum Target {
  Stress = 0,
  StressBound = 6,
  Probability = 7,
  Factor = 8,
  HeatFlux = 16,
  Size = 20,
}

/** What the hybrid remembers of a cell. All is 0 on a new mesh. */
export enum Choice {
  /** The moving average of the cell's side or of the step, over DSMC's limit, whichever is more. */
  Coarseness = 0,
  /** How many steps that reaches back. */
  Steps = 1,
  IsDsmc = 2,
  Size = 3,
}

/** Those limits, in mean free paths and in collision times. At them DSMC is 6 % and 1 % too viscous. */
export const COARSEST_CELL = 0.75;
export const LONGEST_STEP = 0.5;
/** A cell turns to DSMC below this share of them. */
export const RESOLVED_AGAIN = 0.8;

/** No cell's step is more than this many times Setting.TimeStep, and only a coarse start has any over it. */
export const MOST_PACE = 4;

/** Moving averages of sums over a cell's particles, from which it gets its weight and its step. */
export enum Census {
  /** How many instants they reach back. */
  Instants = 0,
  Count = 1,
  /** Σ v and Σ v², with local steps only. */
  First = 2,
  Square = 5,
  Size = 6,
}

/** Sums over the averaged steps and over a cell's particles, of f rather than f̃. */
export enum Sum {
  Count = 0,
  /** Σ v */
  First = 1,
  /** Σ v v */
  Second = 4,
  /** Σ v v² / 2 */
  Third = 10,
  Size = 13,
}

/** In a compound gas those are weighted by mass, `Third` has internal energy too, and these follow. */
export enum CompoundSum {
  Mass = 13,
  /** Σ e for each `Mode`. */
  Internal = 14,
  /** The count of each species. */
  Species = 16,
}

/** In the hybrid, this far from the record's end: the steps in which the cell took DSMC, times its particles. */
export const DSMC_SUM = -1;

/** What is conserved, in units of the mass that a particle of relative weight 1 stands for. */
export enum Total {
  Mass = 0,
  Momentum = 1,
  Energy = 4,
  Size = 5,
}

/** Rotation and vibration are alike to most of the code. Their fields lie in this order. */
export enum Mode {
  Rotation,
  Vibration,
  Count,
}

/**
 * What a cell of a compound gas has besides its `Moment`. There the velocity is that of the centre of
 * mass, the covariance is ⟨m c c⟩, and the heat flux leaves out what diffusion carries:
 * ⟨c (m c² − 5θ)⟩ / 2.
 */
export enum Compound {
  /** Σ m */
  Mass = 0,
  /** Of translation: that of f, and unbiased. */
  Theta = 1,
  /** The share of the heat flux that flights put into translation. */
  Translational = 2,
  /** The heat flux's rate over the stress's. */
  Prandtl = 3,
  /** ⟨1/m⟩ */
  Mobility = 4,
  /** For each `Mode`, Σ e/m; and Σ (e − Run.Carried) c. */
  Conductance = 5,
  Flux = 7,
  Size = 13,
}

/** One species in one cell. The pairs of numbers are for each `Mode`. */
export enum Run {
  /** Its mean velocity less the cell's. */
  Drift = 0,
  /** Σ m c², about its own mean. */
  Square = 3,
  /** The force on it, over the cell's Σ of translational heat flux. */
  ThermalForce = 4,
  /** A molecule's mean energy; that which its drift counts as carrying; the next step's change. */
  Energy = 5,
  Carried = 7,
  Change = 9,
  /** The rate of relaxation, and the heat capacity. */
  Rate = 11,
  Capacity = 13,
  Size = 15,
}
