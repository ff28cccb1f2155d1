import type { Grid } from './grid.ts';

/**
 * Everything that a particle can strike, in case coordinates. It does not change in a run.
 *
 * The elements of bodies come first, in the order of the hierarchy's leaves. They close each
 * body, outside the domain too. Then come the domain's faces, one element for each base cell,
 * and last the further pieces into which patches divide those.
 */
export interface Surface {
  /** The bodies' names, the six faces', then the patches': see `namedSurfaces`. */
  names: string[];
  elementCount: number;
  bodyElementCount: number;
  /**
   * The first element of each of the six faces; a face of an absent axis has none. Within a face,
   * the base cell's index along the lower of the two other axes runs fastest.
   */
  faceStart: Int32Array;
  /** A `Piece` for each element of the faces. */
  pieces: Int32Array;
  /** Each element's place in `names`. */
  owner: Int32Array;
  /** The area that the gas wets: 0 outside the domain, or under a body. Revolved if axisymmetric. */
  area: Float64Array;
  /** Three numbers an element: the centre of the wetted part, 0 on an absent axis. */
  centroid: Float64Array;
  /** Three numbers an element: the unit normal, pointing into the gas. */
  normal: Float64Array;
  /**
   * Element e has the corners from cornerStart[e] up to cornerStart[e + 1], three numbers each: a
   * point in 1D, a segment in 2D, and in 3D a triangle (body) or a rectangle (face), anticlockwise
   * seen from the gas.
   */
  cornerStart: Int32Array;
  corners: Float64Array;
  /** The hierarchy over the bodies' elements: a `Box` and a `Bound` for each node. */
  boundBoxes: Float64Array;
  bounds: Int32Array;
  /** Whether all is solid that the bodies' surfaces do not enclose. */
  isWalledIn: boolean;
}

/**
 * The gas cells, in space-filling order. A cell is a leaf of the tree, or the gas on one side of a
 * body within a leaf, together with any slivers merged into it.
 */
export interface Mesh {
  grid: Grid;
  cellCount: number;
  /** `Node` entries. The base cells come first, with x running fastest. */
  tree: Int32Array;
  /** Gas volume; revolved if axisymmetric. */
  volume: Float64Array;
  /** Three numbers a cell: the centroid of its gas, 0 on an absent axis. */
  centroid: Float64Array;
  /** A lattice `Box` for each cell, around all its leaves. */
  box: Int32Array;
  /**
   * Lattice units by which a cell's box can grow on every side and still meet no body, at most
   * 2^30; -1 if the box itself meets one.
   */
  clearance: Int32Array;
  /**
   * Which cell of a split leaf holds a point: the segment from the point to the split's anchor (a
   * point on a body within the leaf; three numbers) first meets some element, and the pairs
   * (element, cell) from splitStart[s] up to splitStart[s + 1], sorted by element, name its cell.
   */
  splitAnchors: Float64Array;
  splitStart: Int32Array;
  splitPairs: Int32Array;
  /** Cell c has the links from linkStart[c] up to linkStart[c + 1]. None goes through a body. */
  linkStart: Int32Array;
  /** The neighbour; or -1 - axis for the cell's own image in a symmetry plane or the axis. */
  linkCell: Int32Array;
  /** A `Link` each. */
  links: Float32Array;
  /** If the cells have weights or steps of their own. */
  grading?: Grading;
}

export interface Grading {
  /** Each cell's particle weight, over the run's. */
  weights: Float64Array;
  /** For each base cell, with x running fastest: how often the step is halved there; negative if doubled. */
  halvings: Int8Array;
}
