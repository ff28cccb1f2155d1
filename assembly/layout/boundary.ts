/** Records that describe walls and open faces. */

export enum BoundaryKind {
  Wall,
  Symmetry,
  Periodic,
  Vacuum,
  Inflow,
  /** From here on, the regulated openings: they answer to what crosses them. */
  Pressure,
  MassFlow,
}

/** What a wall does to a particle that strikes it. `boundary/wall.ts` has a function for each. */
export enum WallModel {
  Maxwell,
  Absorbing,
  Cll,
}

/** The condition on one element of a body or of a face. */
export enum Boundary {
  Kind = 0,
  Model = 1,
  /** kT/m of the wall, or of the gas that flows in. */
  Theta = 2,
  Velocity = 3,
  /** The diffuse share, or CLL's of the normal energy. */
  Accommodation = 6,
  /** Of the gas outside; at a mass-flow inlet, the n₁ of `boundary/mass-flow.ts`. */
  NumberDensity = 7,
  TangentialAccommodation = 8,
  InternalAccommodation = 9,
  Size = 10,
}

/** The points x with Normal · x = Offset. The unit normal points into the gas, or the element. */
export enum Plane {
  Normal = 0,
  Offset = 3,
  Size = 4,
}

/** An element of a face: a base cell's side, or one of the pieces into which patches divide it. */
export enum Piece {
  /** Its box on the lattice. */
  Low = 0,
  High = 3,
  /** The element with the next piece of the same side, or 0. */
  Next = 6,
  Size = 7,
}

/** An element through which gas enters. */
export enum Source {
  Element = 0,
  /** Or −1, on a body. */
  Face = 1,
  /** The cell behind its middle. */
  Cell = 2,
  /** The area that entries are drawn over, whether or not the gas wets all of it. */
  Area = 6,
  WettedArea = 7,
  /** From here on, the state that outlasts a step. First that of the gas outside. */
  Velocity = 9,
  Theta = 12,
  /** At a pressure face, moving averages of θ and of the net molecules that enter in a step. */
  LastingTheta = 13,
  /** At a mass-flow inlet, that of all the molecules that it emits. */
  LastingInflow = 14,
  RecentInflow = 15,
  /** Without the Setting.ShareCount `Share` records that end it. */
  Size = 16,
}

/** One species of the gas outside a source. */
export enum Share {
  Fraction,
  /** A molecule's mean energies. */
  Rotation,
  Vibration,
  /** The molecules that a mass-flow inlet has yet to inject; in Table.Supplies, per m² and second. */
  Owed,
  /** With one more number, which checkpoints hold and nothing reads. */
  Size = 5,
}

/** The particles of one species that a source injects in this step. */
export enum Due {
  Count,
  /** Their expected number, and the chance of none. */
  Mean,
  None,
  /** 1 more than the source's element, once those two are known and will not change; else 0. */
  Lasting,
  Size,
}

/**
 * What has crossed an element of a regulated opening in this step, counted outward. The terms are whole
 * numbers, in the units of a `Tally`.
 */
export enum Crossing {
  /** The weight that has crossed either way. */
  Gross = 0,
  Net = 1,
  Momentum = 2,
  /** Of translation. */
  Energy = 5,
  /** Setting.ShareCount `CrossedShare` records end it. */
  Shares = 6,
}

/** One species' part of a `Crossing`. */
export enum CrossedShare {
  Net,
  Rotation,
  Vibration,
  Size,
}

/**
 * What an element has received, weighted by the particles' relative weights. Every term is rounded
 * to a whole number, so that the sums are exact and do not depend on their order.
 */
export enum Tally {
  /** Particles that struck it, less those that it injected, in units of 1 / TALLY_RESOLUTION. */
  Particles = 0,
  /** Walls only, in units of Setting.Mass × Setting.TallySpeed / TALLY_RESOLUTION. */
  Momentum = 1,
  /** Walls only, in the wall's frame, in units of those times Setting.TallySpeed. */
  Energy = 4,
  Size = 5,
}

/** What a whole named surface has taken from the gas, in the units of a `Tally`. */
export enum Ledger {
  Momentum = 0,
  /** Walls only: about the domain's lowest corner, or its axis, with arms in Setting.TallyLength. */
  Moment = 3,
  /** Openings only. */
  Energy = 6,
  /** The net particles of each species end it. */
  Species = 7,
}

export const TALLY_RESOLUTION = 16777216.0;
