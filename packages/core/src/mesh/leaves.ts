import { Node } from '@rarefy/kernels/layout';
import type { Vec3 } from '../case/types.ts';
import type { Grid } from './grid.ts';

/** The tree's boxes before bodies are cut into them, in space-filling order. */
export interface Leaves {
  grid: Grid;
  count: number;
  /** As `Mesh.tree`, but every leaf is a `Node.Cell` that holds the leaf's number. */
  tree: Int32Array;
  /** Three numbers a leaf: its lower corner on the lattice. */
  low: Int32Array;
  /** Lattice units along each axis that the domain has. */
  size: Int32Array;
}

/** Decides whether the box at `low`, which is `level` splits below its base cell, splits too. */
export type SplitRule = (low: Vec3, level: number) => boolean;

export const entry = (kind: Node, payload: number): number => (payload << 2) | kind;
export const kindOf = (treeEntry: number): Node => treeEntry & 3;
export const payloadOf = (treeEntry: number): number => treeEntry >> 2;

export function createLeaves(grid: Grid, splits?: SplitRule): Leaves {
  const { cells, bits, dimension } = grid;
  const children = 1 << dimension;
  const tree = new Array<number>(cells[0] * cells[1] * cells[2]).fill(0);
  const low: number[] = [];
  const sizes: number[] = [];

  function grow(slot: number, x: number, y: number, z: number, level: number): void {
    const size = 1 << (bits - level);
    if (!splits?.([x, y, z], level)) {
      tree[slot] = entry(Node.Cell, sizes.length);
      low.push(x, y, z);
      sizes.push(size);
      return;
    }
    const first = tree.length;
    const half = size >> 1;
    tree[slot] = entry(Node.Branch, first);
    for (let c = 0; c < children; c++) tree.push(0);
    for (let c = 0; c < children; c++) {
      grow(
        first + c,
        x + (c & 1) * half,
        y + ((c >> 1) & 1) * half,
        z + (c >> 2) * half,
        level + 1,
      );
    }
  }

  function visitInMortonOrder(i: number, j: number, k: number, span: number): void {
    if (i >= cells[0] || j >= cells[1] || k >= cells[2]) return;
    if (span === 1) {
      grow(i + cells[0] * (j + cells[1] * k), i << bits, j << bits, k << bits, 0);
      return;
    }
    const half = span >> 1;
    for (let c = 0; c < children; c++) {
      visitInMortonOrder(i + (c & 1) * half, j + ((c >> 1) & 1) * half, k + (c >> 2) * half, half);
    }
  }

  visitInMortonOrder(0, 0, 0, 1 << (32 - Math.clz32(Math.max(...cells) - 1)));
  return {
    grid,
    count: sizes.length,
    tree: Int32Array.from(tree),
    low: Int32Array.from(low),
    size: Int32Array.from(sizes),
  };
}

/** What a `SplitRule` must answer, in the order in which it is asked, to make a tree again. */
export function splitsOf(grid: Grid, tree: Int32Array): Uint8Array {
  const { cells, bits } = grid;
  const splits = new Uint8Array(tree.length);
  let asked = 0;
  createLeaves(grid, ([x, y, z], level) => {
    let found = tree[(x >> bits) + cells[0] * ((y >> bits) + cells[1] * (z >> bits))];
    for (let bit = bits - 1; bit >= bits - level; bit--) {
      found =
        tree[payloadOf(found) + ((x >> bit) & 1) + 2 * ((y >> bit) & 1) + 4 * ((z >> bit) & 1)];
    }
    splits[asked] = Number(kindOf(found) === Node.Branch);
    return splits[asked++] === 1;
  });
  return splits;
}

/** The entry of the leaf that holds a lattice position. */
export function findEntry(grid: Grid, tree: Int32Array, x: number, y: number, z: number): number {
  const { cells, bits, dimension } = grid;
  let found = tree[(x >> bits) + cells[0] * ((y >> bits) + cells[1] * (z >> bits))];
  for (let bit = bits - 1; kindOf(found) === Node.Branch; bit--) {
    const sides = ((x >> bit) & 1) | (((y >> bit) & 1) << 1) | (((z >> bit) & 1) << 2);
    found = tree[payloadOf(found) + (sides & ((1 << dimension) - 1))];
  }
  return found;
}

/** Lattice units that a leaf spans on an axis; it spans an absent axis whole. */
export function extent(leaves: Leaves, leaf: number, axis: number): number {
  return axis < leaves.grid.dimension ? leaves.size[leaf] : 1 << leaves.grid.bits;
}

/** Lattice units that the domain spans on an axis. */
export function latticeEnd(grid: Grid, axis: number): number {
  return grid.cells[axis] << grid.bits;
}

/**
 * Visits every pair of leaves that share a face, once, from the smaller leaf of the two: the
 * shared part is then the whole of that leaf's `face`. `wraps` says that the pair meets across
 * periodic faces. At other faces of the domain, `other` is -1.
 */
export function forEachContact(
  leaves: Leaves,
  periodic: readonly boolean[],
  visit: (leaf: number, face: number, other: number, wraps: boolean) => void,
): void {
  const { grid, tree, low, size } = leaves;
  const at = new Int32Array(3);
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    for (let face = 0; face < 2 * grid.dimension; face++) {
      const axis = face >> 1;
      const upper = (face & 1) === 1;
      const end = latticeEnd(grid, axis);
      for (let a = 0; a < 3; a++) at[a] = low[3 * leaf + a];
      at[axis] += upper ? size[leaf] : -1;
      const outside = at[axis] < 0 || at[axis] === end;
      if (outside && !periodic[axis]) {
        visit(leaf, face, -1, false);
        continue;
      }
      if (outside) at[axis] = upper ? 0 : end - 1;
      const other = payloadOf(findEntry(grid, tree, at[0], at[1], at[2]));
      if (size[other] > size[leaf] || (upper && size[other] === size[leaf])) {
        visit(leaf, face, other, outside);
      }
    }
  }
}
