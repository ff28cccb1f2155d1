/** Records that describe the mesh. The host builds them and the kernels only read them. */

/** The low two bits of a tree entry. The bits above them are its payload. */
export enum Node {
  /** Payload: the cell that holds all the gas of this leaf. */
  Cell,
  /** Payload: the first of 2^dimension children. Bit a of a child's place is its side on axis a. */
  Branch,
  /** A leaf whose gas a body divides between several cells. Payload: the split's number. */
  Split,
  /** No gas. */
  Solid,
}

/** A box, as its lower and upper corner. On the lattice the upper corner is excluded. */
export enum Box {
  Low = 0,
  High = 3,
  Size = 6,
}

/**
 * A node of the bounding volume hierarchy. Nodes are in depth-first order, so a walk goes on to
 * the next node when it enters a box and to `Skip` when it misses it.
 */
export enum Bound {
  Skip,
  FirstElement,
  /** Zero on inner nodes. */
  ElementCount,
  Size,
}

/**
 * A node of that hierarchy as the kernels walk it, with four branches side by side. The corners of
 * their boxes are f32 lattice units, axis after axis. A missing branch has its corners the wrong way round.
 */
export enum Fork {
  Low = 0,
  High = 12,
  /** i32: the word at which each branch's own fork begins, or else −1 less its element. */
  Branch = 24,
  Size = 28,
}

/** No walk has more forks waiting than this. */
export const MOST_WAITING_FORKS = 512;

/** Lattice units. A segment that is shorter along an axis counts as this long, and divides nothing by 0. */
export const SHORTEST_SPAN = 1e-6;

/**
 * Four slabs side by side, which hold every element within a quarter of a cell of a base cell. A slab
 * has the points with Low ≤ Normal · x ≤ High, in lattice units from the cell's lowest corner.
 */
export enum Slabs {
  Normal = 0,
  Low = 12,
  High = 16,
  Size = 20,
}

/** The spaces between them: one for each choice of their sides. */
export const SPACES = 16;

/** One neighbour in a cell's least-squares gradient: ∇φ = Σ weight (φ_neighbour − φ_cell). */
export enum Link {
  /** From the cell's centroid to the neighbour's (or to its periodic or mirror image), in m. */
  Offset = 0,
  /** In 1/m. */
  Weight = 3,
  Size = 6,
}
