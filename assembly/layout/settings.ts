/** The numbers that describe a run, in SI. Those followed by a gap have one entry for each axis. */
export enum Setting {
  Min = 0,
  /** Metres per lattice unit. */
  Unit = 3,
  /** Base cells. */
  Cells = 6,
  /** The first element of each of the six faces. */
  FaceStart = 9,
  /** The grid of Table.Lookup. */
  LookupCells = 15,
  /** The `BoundaryKind` of each of the six faces. Walls and openings go by their elements' own. */
  FaceKind = 18,
  Acceleration = 24,
  /** The voxels around the bodies: the first, and how many. */
  FirstVoxel = 27,
  Voxels = 30,
  /** Lattice units per metre. */
  OverUnit = 33,
  /** 1 if the acceleration is not zero. */
  IsAccelerated = 36,
  /** A base cell spans 2^Bits lattice units, a lookup cell 2^LookupBits, and a voxel 2^VoxelBits. */
  Bits,
  LookupBits,
  VoxelBits,
  /** The nodes of the bodies' hierarchy; 0 without bodies. */
  BoundCount,
  /** No body has a greater y. */
  BodyTop,
  /** 1 if all is solid that the bodies' surfaces do not enclose. */
  IsWalledIn,
  /** Metres within which a point counts as on a body. Far below a lattice unit. */
  Margin,

  /** This partition's cells are those from FirstCell up to EndCell. */
  FirstCell,
  EndCell,
  PartitionCount,

  /** The length of Table.Components. */
  ComponentCount,
  /** The particles that the scratch tables have room for. */
  ScratchStride,

  /** Molecules per particle. */
  Weight,
  /** Of a molecule; of a mixture, the mean. */
  Mass,
  Diameter,
  /** kT/m at the gas's reference temperature. */
  ReferenceTheta,
  ReferenceViscosity,
  Omega,
  /** 1 for anything but one monatomic species, and then the five above describe the gas only roughly. */
  IsCompound,
  SpeciesCount,
  /** The components of the particles' ROTATION, VIBRATION and LEVELS. */
  Rotates,
  Vibrates,
  LevelWords,
  /** The bits of the θ of Table.Thermal's first row, less its THERMAL_BITS. */
  FirstThermalRow,

  Method,
  Model,
  Sampling,
  Interpolation,
  Walls,
  /** Metres along each axis, from where a flight began, within which walls are corrected. */
  WallReach,

  /** 1 if DSMC goes by Table.Pairs. */
  HasPairs,
  /** In the hybrid, whose Method is Cn: a molecule's collisions in the time μ/p. Otherwise 0. */
  HybridCollisions,
  /** The numbers in a cell's record of sums. */
  SumSize,

  /** 1 if the cells may come to have weights or steps of their own. */
  IsGraded,
  /** 1 if some cells' flux weights differ; and while the particles take on new weights. */
  IsWeighted,
  IsReweighing,
  /** 1 if some cells take a shorter step than TimeStep. */
  IsPaced,

  /** 1 if nothing can give the gas energy or take any from it. */
  IsIsolated,

  /** The low and the high 32 bits of the seed. */
  SeedLow,
  SeedHigh,
  Step,
  TimeStep,
  /** The step that led to the present particles; 0 at the start, when they are f and not f̃. */
  PreviousTimeStep,

  /** Tallies count whole multiples of a fraction of this speed. */
  TallySpeed,
  TallyLength,
  /** The species that sources and crossings tell apart; 0 where nothing needs that. */
  ShareCount,

  Count,
}

export enum Method {
  Cn,
  Usp,
  Ed,
  Spbgk,
  Dsmc,
}

export enum Model {
  EsBgk,
  Shakhov,
  Bgk,
}

export enum Sampling {
  Matched,
  Rejection,
}

export enum Interpolation {
  Linear,
  Steady,
  Stochastic,
  None,
}

export enum Walls {
  Corrected,
  Plain,
}
