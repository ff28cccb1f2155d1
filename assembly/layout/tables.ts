/**
 * Every array that the kernels use. The host allocates them and binds each to its number.
 * Records are laid end to end, and their fields are named by the enums beside this file.
 */
export enum Table {
  // Particles, sorted by cell. Component a is the table Position + a, or Velocity + a.
  /** i32 lattice positions, one table for each axis of the domain. */
  Position = 0,
  /** f32 velocities in m/s, three tables. */
  Velocity = 3,
  /** Where the sort puts one component. The host then swaps the two tables. */
  Spare = 6,
  /** i32: the cell that each particle has moved to, or GONE. */
  Key,
  /** i32: each one's place in that cell, then among all. Until the trade, those that leave. */
  Place,
  /** i32: how many particles each one becomes in its new cell. Axisymmetric flow only. */
  Copies,

  // Trade between partitions.
  /** i32: the first cell of each partition, then the cell count. */
  Partitions,
  /** i32 `Parcel` records, one for each partition. */
  Parcels,
  /** i32 `Traveller` records: those leaving, and then those arriving. */
  Travellers,

  // Scratch for one cell's particles.
  /** f32, three for each particle: velocities being drawn. */
  Draws,
  /** i32: the particles whose cell drifting has not found. */
  Unsettled,
  /** i32: random bits. */
  Noise,
  /** i32: the cell whose target each particle takes. */
  Landing,
  /** i32, in runs of Setting.ScratchStride: lattice offsets at which to extrapolate. */
  Shift,

  // Cells.
  /** i32: cell c holds the particles from CellStart[c] up to CellStart[c + 1]. */
  CellStart,
  /** i32: particles bound for each cell. */
  Arrivals,
  /** f64 `Moment` records. */
  Moments,
  /** f32 `Local` records. */
  Locals,
  /** f32 `Local` records: their running means. Steady interpolation only. */
  Trends,
  /** f32 `Target` records. Stochastic interpolation only. */
  Targets,
  /** f64 `Sum` records. */
  Sums,
  /** f64: one `Total` record. */
  Totals,
  /** f64: a cell's particle weight over Setting.Weight. */
  RelativeWeight,

  // The mesh, as the host's `Mesh` and `Surface` describe it.
  Tree,
  /** i32: the tree's entries on a uniform grid of Setting.LookupCells, with x running fastest. */
  Lookup,
  Volume,
  /** i32, three for each cell: its centroid on the lattice. */
  Centres,
  CellBox,
  Clearance,
  SplitAnchors,
  SplitStart,
  SplitPairs,
  LinkStart,
  LinkCell,
  Links,
  BoundBoxes,
  Bounds,
  Owner,

  // Boundaries.
  /** f64: for each body element, 1 + dimension `Plane` records: its own, then its edges'. */
  Planes,
  /** f64: for each body element, its `dimension` corners of three numbers. */
  Corners,
  /** f64 `Boundary` records: the bodies, then the six faces. */
  Boundaries,
  /** f64 `Source` records, in the order of their cells. */
  Sources,
  /** f64 `Tally` records, one for each element. */
  Tallies,

  Count,
}

/** The key of a particle that has left. */
export const GONE = -1;

/** Particles that a SIMD loop takes at once. Tables leave this much room past their last one. */
export const LANES = 4;

/** The sort reads this far ahead of where it writes, so the particles' tables are this much longer. */
export const LOOK_AHEAD = 16384;
