/**
 * Every array that the kernels use. The host allocates them and binds each to its number.
 * Records are laid end to end, and their fields are named by the enums beside this file.
 */
export enum Table {
  // Particles, sorted by cell.
  /** The first of the tables that `particle.ts` hands out. */
  Particles = 0,
  /** Where the sort puts one component. The host then swaps the two tables. Until then, with local steps,
   * it has the share of Setting.TimeStep for which each particle would fly straight on, in f32. */
  Spare = 24,
  /** i32: the tables of the Setting.ComponentCount components that this case has. */
  Components,
  /** i32: the cell that each particle has moved to; or GONE, or UNTRACED. */
  Key,
  /** i32: each one's place in that cell, then among all. Until migration, the migrants. */
  Place,
  /** f32: the flux weight with which each one has flown. Only where weights differ. */
  FlownWeight,
  /** i32: those that become none or several in their new cells. Their FlownWeight then says how many. */
  Resampled,

  // Migration between partitions.
  /** i32: the first cell of each partition, then the cell count. */
  Partitions,
  /** i32 `SendBuffer` records, one for each partition. */
  SendBuffers,
  /** i32 `Migrant` records: those leaving, and then those arriving. */
  Migrants,

  // Scratch for one cell's particles.
  /** f32, three for each particle: velocities being drawn. */
  Draws,
  /** i32: the particles whose cell drifting has not found. */
  Unsettled,
  /** i32: random bits. */
  Noise,
  /** i32: the cell whose target each particle takes. */
  Donors,
  /** i32, in runs of Setting.ScratchStride: lattice offsets at which to extrapolate. */
  Shift,

  // Cells.
  /** i32: cell c holds the particles from CellStart[c] up to CellStart[c + 1]. */
  CellStart,
  /** i32: the same for each species of each cell, which are sorted by species. Mixtures only. */
  SpeciesStart,
  /** i32: particles bound for each species of each cell. */
  Arrivals,
  /** f64 `Moment` records. */
  Moments,
  /** f32 `Local` records. */
  Locals,
  /** f32 `Local` records: their moving averages. Steady interpolation only. */
  MovingAverages,
  /** f32 `Target` records. Stochastic interpolation only. */
  Targets,
  /** f32 `Choice` records. The hybrid only. */
  Choices,
  /** f64 `Sum` records. */
  Sums,
  /** f64 `Total` records: what a cell holds besides its particles. Only where weights may differ.
   * In a mixture, each is followed by the weight of each species. */
  Remainders,
  /** f64: one `Total` record. */
  Totals,
  /** f64: a cell's particle weight over Setting.Weight. */
  RelativeWeight,
  /** f32: that over the cell's pace. Only where weights may differ. */
  FluxWeights,
  /** f32 `Census` records. Only where weights or steps adapt to a flow that settles. */
  Census,

  // Local steps.
  /** f32: each cell's step over Setting.TimeStep, a power of two. */
  Paces,
  /** f32: the same for each base cell, with x running fastest. */
  BasePaces,
  /** f32: for each cell, a lattice `Box` around it with one pace throughout. It has no end at a face. */
  EvenBoxes,

  // A compound gas.
  /** f64 `Species` records. */
  Species,
  /** f64 `Transport` records, by species and then partner. */
  Transport,
  /** f64: THERMAL_ROWS + 1 rows of `Thermal` records, each in that order. */
  Thermal,
  /** f64 `Start` records, for each cell. */
  Starts,
  /** f64 `Compound` records, for each cell. */
  Compounds,
  /** f64 `Run` records, for each species of each cell. */
  Runs,

  // DSMC of anything but one species of variable hard spheres.
  /** f32 `Pair` records. */
  Pairs,
  /** f32: the most σ g of any pair, for each bin of g². */
  PairBounds,
  /** f32, in rows of LADDER_BINS: how often a mode in its slot steps from level 1 down to 0. */
  Ladders,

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
  /** i32: for each of a split's SPACES, 1 more than its cell, or 0 until that has been found. */
  SplitCells,
  LinkStart,
  LinkCell,
  Links,
  /** `Fork` records, from the root on. */
  Forks,
  /** A byte for each voxel: the side, in voxels, of a cube that begins there and touches no body. */
  Gaps,
  /** f32 `Slabs` records. The first has no slab in use. */
  Slabs,
  /** i32: the word at which each base cell's record of those begins. */
  CellSlabs,
  Owner,

  // Boundaries.
  /** f64: for each body element, 1 + dimension `Plane` records: its own, then its edges'. */
  Planes,
  /** f64: for each body element, its `dimension` corners of three numbers. */
  Corners,
  /** i32 `Piece` records, one for each element of the faces. */
  Pieces,
  /** f64 `Boundary` records, one for each element. */
  Boundaries,
  /** f64: for each named surface, the share of each species that stays on it. */
  Sticking,
  /** f64 `Source` records, in the order of their cells. */
  Sources,
  /** f64 `Due` records, for each species of each source. */
  Dues,
  /** f64: Setting.ShareCount `Share` records for each named surface, of the gas that it lets in. */
  Supplies,
  /** f64 `Tally` records, one for each element. */
  Tallies,
  /** f64 `Ledger` records, one for each named surface. */
  Ledgers,
  /** f64 `Crossing` records, one for each element. Only with a regulated opening. */
  Crossings,

  /** The first of MOST_SPECIES tables like `Draws`, one for each species that a cell holds. */
  RunDraws,

  Count = RunDraws + 16,
}

/** The key of a particle that has left. */
export const GONE = -1;

/** The key of a particle that drifting has left where it was, since it may meet something. */
export const UNTRACED = -2;

/** Particles that a SIMD loop takes at once. Tables leave this much room past their last one. */
export const LANES = 4;

/** The sort reads this far ahead of where it writes, so the particles' tables are this much longer. */
export const LOOK_AHEAD = 16384;
