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

/** One neighbour in a cell's least-squares gradient: ∇φ = Σ weight (φ_neighbour − φ_cell). */
export enum Link {
  /** From the cell's centroid to the neighbour's (or to its periodic or mirror image), in m. */
  Offset = 0,
  /** In 1/m. */
  Weight = 3,
  Size = 6,
}
